package org.shimura.benchmarks;

/** What can be run, in the order in which it runs. */
enum Part {
    ENGINES,
    RACE,
    SWEEP,
    FACTORING,
    RELEASE,
    THREADS,
    LARGE,
    HUGE,
    CM,
    FIBRES,
    LEVELS,
    RESIDUES
}
