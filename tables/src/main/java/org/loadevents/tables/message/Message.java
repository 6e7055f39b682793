package org.loadevents.tables.message;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A cause, and perhaps a remedy that names a command-line option or a dialog's setting, as the reader has it. */
public final class Message {
    private static final int LONGEST_QUOTED = 60;
    private static final int MOST_LISTED = 12;

    private final String template;
    private final String cause;
    private final String remedy;
    private final @Nullable InputOption option;

    private Message(String template, String cause, String remedy, @Nullable InputOption option) {
        this.template = template;
        this.cause = cause;
        this.remedy = remedy;
        this.option = option;
    }

    /** Whole sentences, formatted as by {@link String#format}. Messages with one template are of one kind. */
    @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the shipped code.
    public static Message of(String template, Object... arguments) {
        return new Message(template, String.format(Locale.ROOT, template, arguments), "", null);
    }

    /** Adds a sentence in which {@code {}} stands for the option. */
    public Message withRemedy(String sentence, InputOption named) {
        return new Message(template, cause, sentence, named);
    }

    public String forCommandLine() {
        return option == null ? cause : cause + " " + remedy.replace("{}", option.option());
    }

    public String forDialog() {
        return option == null ? cause : cause + " " + remedy.replace("{}", "the setting \"" + option.label() + "\"");
    }

    @Override
    public String toString() {
        return forCommandLine();
    }

    /** A number with its noun, such as "1 row" or "1,500 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }

    /** A length of time in the unit that suits it, such as "0.1 s" or "15 min". */
    public static String duration(double seconds) {
        if (seconds < 120) {
            return Decimals.text(seconds, seconds < 1 ? 6 : 1) + " s";
        }
        if (seconds < 7200) {
            return Decimals.text(seconds / 60, 1) + " min";
        }
        return seconds < 172_800
                ? Decimals.text(seconds / 3600, 1) + " h"
                : Decimals.text(seconds / 86_400, 1) + " days";
    }

    /** This message with the thing that it is about in front, such as a file's or a meter's name. */
    public Message about(String subject) {
        return new Message(template, subject + ": " + cause, remedy, option);
    }

    /** The same for all messages that differ only in their names and numbers. */
    public String kind() {
        return template;
    }

    /** A text in quotes for a message: short, and on one line. */
    public static String quoted(String text) {
        String shown = text.length() > LONGEST_QUOTED ? text.substring(0, LONGEST_QUOTED) + "..." : text;
        return '"' + shown.replaceAll("\\p{Cc}", " ") + '"';
    }

    /** The first few of some names, each in quotes, and how many more there are. */
    public static String names(List<String> names) {
        String listed = names.stream().limit(MOST_LISTED).map(Message::quoted).collect(Collectors.joining(", "));
        return names.size() > MOST_LISTED ? listed + " and " + (names.size() - MOST_LISTED) + " more" : listed;
    }

    /** This message with one more sentence at the end of its cause. */
    Message followedBy(String sentence) {
        return new Message(template, cause + " " + sentence, remedy, option);
    }
}
