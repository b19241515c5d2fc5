package org.shimura.format;

/** The languages in which a result can be written. {@link Report#formats} says which apply to it. */
public enum Format {
    /** For people to read. Its wording and layout may change. */
    TEXT,

    /** One expression for {@code read} in PARI/GP. */
    GP,

    /** A line {@code [i,j] c} for each nonzero coefficient, as in the tables of classical modular polynomials. */
    COEFFS,

    /** Assignments for {@code load} in Magma, after the declaration of their ring. */
    MAGMA,

    /** Assignments for {@code load} in Sage, after the declaration of their ring. */
    SAGE,

    /** A piece of a document that uses amsmath. Its wording and layout may change. */
    LATEX,

    /** One object, with big integers as strings. */
    JSON,

    /** A header and rows, separated by tabs. */
    TSV
}
