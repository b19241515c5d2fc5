/** The engine {@code flint}: the system's FLINT 2.9 or 3.x, called through JNA. */
@org.jspecify.annotations.NullMarked
@SuppressWarnings("requires-automatic") // JNA names its module in its manifest.
module org.shimura.flint {
    requires static org.jspecify;
    requires com.sun.jna;
    requires org.shimura.api;
    requires org.shimura.math;

    provides org.shimura.engine.EngineProvider with
            org.shimura.flint.FlintProvider;
}
