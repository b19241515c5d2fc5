/** General algorithms over the engine interfaces, for this project's own modules. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The friend modules are built after this one.
module org.shimura.math {
    requires transitive org.shimura.api;
    requires static org.jspecify;

    exports org.shimura.math.arithmetic to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.factoring to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.field to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.lattice to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.lifting to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.multimodular to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.numerics to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.polynomials to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
    exports org.shimura.math.residues to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.purejava;
}
