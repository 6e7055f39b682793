package org.loadevents.cli;

import java.util.function.Function;

/** The {@link Home} as some program writes it. */
record Form(String name, String text) {
    static Form of(String name, String head, Function<Home.Reading, String> line) {
        return new Form(name, Home.text(head, line));
    }

    Form followedBy(String tail) {
        return new Form(name, text + tail);
    }

    @Override
    public String toString() {
        return name;
    }
}
