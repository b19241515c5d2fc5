/** Immutable exact values, the interfaces that an algebra engine implements, and engine discovery. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("module") // The friend modules are built after this one.
module org.shimura.api {
    requires static org.jspecify;

    exports org.shimura.algebra;
    exports org.shimura.engine;
    exports org.shimura.internal to
            org.shimura.core,
            org.shimura.flint,
            org.shimura.math,
            org.shimura.purejava;

    uses org.shimura.engine.EngineProvider;
}
