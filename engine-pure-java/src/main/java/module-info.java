/** The engine that needs nothing but Java. */
@org.jspecify.annotations.NullMarked
module org.shimura.purejava {
    requires static org.jspecify;
    requires org.shimura.api;
    requires org.shimura.math;

    provides org.shimura.engine.EngineProvider with
            org.shimura.purejava.JavaEngineProvider;
}
