package org.shimura.cli;

import java.util.List;

/** Runs a few short jobs, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
    private static final List<String> JOBS = List.of(
            "modpoly --curve 10 --level 7",
            "modpoly --curve 10 --level 97",
            "modpoly --curve 1 --level 41",
            "modpoly --curve 6 --level 7 --at 2 --format gp",
            "modpoly --curve 1 --level 31 --mod 431 --extension a^2+1 --at a+1 --roots --format tsv",
            "cm --curve 10 --disc -1003",
            "cm --curve 6 --level 5 --format json",
            "model --curve 26/w13",
            "hecke --curve 6 --weight 24 --index 5");

    private Rehearsal() {}

    /** Takes a file to write to. */
    public static void main(String[] args) {
        for (String job : JOBS) {
            Main.run(job.split(" ", -1));
        }
        System.exit(Main.run("modpoly", "--curve", "26", "--level", "47", "--format", "coeffs", "-o", args[0]));
    }
}
