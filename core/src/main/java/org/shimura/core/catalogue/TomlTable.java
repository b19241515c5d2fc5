package org.shimura.core.catalogue;

import java.util.Map;

/**
 * One table of a curve file.
 *
 * @param values by key: a Long, a String, a list of those or of tables, or anything else that TOML has
 * @param places the line and column of each key, as the start of a message, where they are known
 */
record TomlTable(Map<String, Object> values, Map<String, String> places) {}
