/** Modular polynomials, Hecke operators and CM points of Shimura curves. Start at {@link org.shimura.Shimura}. */
@org.jspecify.annotations.NullMarked
// tomlj fixes its module name in its manifest.
@SuppressWarnings("requires-automatic")
module org.shimura.core {
    requires transitive org.shimura.api;
    requires org.shimura.math;
    requires com.fasterxml.jackson.core;
    requires org.tomlj;
    requires static org.jspecify;

    exports org.shimura;
    exports org.shimura.format;
}
