/** Modular polynomials, Hecke operators and CM points of Shimura curves. Start at {@link org.shimura.Shimura}. */
@org.jspecify.annotations.NullMarked
// tomlj fixes its module name in its manifest, and the friend module is built after this one.
@SuppressWarnings({"requires-automatic", "module"})
module org.shimura.core {
    requires transitive org.shimura.api;
    requires com.fasterxml.jackson.core;
    requires org.tomlj;
    requires static org.jspecify;

    exports org.shimura;
    exports org.shimura.format;
    exports org.shimura.core.arithmetic to
            org.shimura.derive;
    exports org.shimura.core.cover to
            org.shimura.derive;
    exports org.shimura.core.curve to
            org.shimura.derive;
    exports org.shimura.core.hecke to
            org.shimura.derive;
    exports org.shimura.core.lifting to
            org.shimura.derive;
}
