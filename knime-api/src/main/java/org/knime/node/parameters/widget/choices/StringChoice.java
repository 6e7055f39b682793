package org.knime.node.parameters.widget.choices;

/** An entry of a drop-down: what is saved and what is shown. */
public record StringChoice(String id, String text) {}
