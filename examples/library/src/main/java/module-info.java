/** Names no engine: the library finds whichever is on the module path. */
module org.example.library {
    requires org.shimura.core;
}
