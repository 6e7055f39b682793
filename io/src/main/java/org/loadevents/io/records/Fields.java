package org.loadevents.io.records;

import java.util.Map;

/**
 * One record: the text of each field, by its name and in the order written.
 *
 * @param line where it begins, from 1
 */
public record Fields(long line, Map<String, String> values) {}
