package dev.atomport.cli.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.commons.cli.CommandLine;
import org.apache.commons.cli.DefaultParser;
import org.apache.commons.cli.MissingArgumentException;
import org.apache.commons.cli.Option;
import org.apache.commons.cli.ParseException;

/**
 * Parses a command line with commons-cli. Each flag is first respelled as one long option, since commons-cli would read
 * {@code -Werror} or a mistyped {@code -out} as a run of short ones.
 */
public final class FlagParser {
    private final Map<String, Flag> bySpelling = new LinkedHashMap<>();
    private final org.apache.commons.cli.Options options = new org.apache.commons.cli.Options();

    public FlagParser(List<Flag> flags) {
        for (Flag flag : flags) {
            for (String spelling : flag.spellings()) {
                if (bySpelling.put(spelling, flag) != null) {
                    throw new IllegalArgumentException("two flags are spelled " + spelling);
                }
            }
            Option option = new Option(null, longName(flag), false, flag.name());
            if (!flag.valueNames().isEmpty()) {
                option.setArgs(flag.valueNames().size());
            }
            options.addOption(option);
        }
    }

    public FlagValues parse(List<String> words) {
        try {
            CommandLine line = DefaultParser.builder()
                    .setAllowPartialMatching(false)
                    .setStripLeadingAndTrailingQuotes(false)
                    .get()
                    .parse(options, respelled(words));
            Map<String, List<String>> values = new HashMap<>();
            for (Option option : line.getOptions()) {
                Flag flag = flagOf(option);
                values.putIfAbsent(flag.name(), new ArrayList<>());
                for (String value : option.getValuesList()) {
                    requireChoice(flag, value);
                    Objects.requireNonNull(values.get(flag.name())).add(value);
                }
            }
            return new FlagValues(values, line.getArgList());
        } catch (MissingArgumentException e) {
            Flag flag = flagOf(e.getOption());
            throw CommandFailure.usage(flag.name() + " needs " + String.join(" ", flag.valueNames()));
        } catch (ParseException e) {
            throw CommandFailure.usage(String.valueOf(e.getMessage()));
        }
    }

    private Flag flagOf(Option option) {
        return Objects.requireNonNull(bySpelling.get(option.getDescription()));
    }

    private static String longName(Flag flag) {
        return flag.name().substring(flag.name().startsWith("--") ? 2 : 1);
    }

    private String[] respelled(List<String> words) {
        List<String> result = new ArrayList<>();
        boolean flagsEnded = false;
        for (String word : words) {
            flagsEnded |= word.equals("--");
            boolean isFlag = word.length() > 1 && word.charAt(0) == '-' && !Character.isDigit(word.charAt(1));
            result.add(isFlag && !flagsEnded ? respelled(word) : word);
        }
        return result.toArray(new String[0]);
    }

    private String respelled(String word) {
        int equals = word.indexOf('=');
        String spelling = equals < 0 ? word : word.substring(0, equals);
        Flag exact = bySpelling.get(spelling);
        if (exact != null) {
            if (equals >= 0 && exact.valueNames().isEmpty()) {
                throw CommandFailure.usage(spelling + " takes no value");
            }
            return "--" + longName(exact) + word.substring(spelling.length());
        }
        // "-output" is far more likely a slip for "--output" than a file called "utput".
        if (!bySpelling.containsKey("-" + spelling)) {
            for (Map.Entry<String, Flag> known : bySpelling.entrySet()) {
                if (word.startsWith(known.getKey()) && known.getValue().joins(known.getKey())) {
                    return "--" + longName(known.getValue()) + "="
                            + word.substring(known.getKey().length());
                }
            }
        }
        throw CommandFailure.usage(
                "unknown option '" + spelling + "'" + Suggestions.forWord(spelling, bySpelling.keySet()));
    }

    private static void requireChoice(Flag flag, String value) {
        if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
            throw CommandFailure.usage(flag.name() + " takes " + String.join(", ", flag.choices()) + ", not '" + value
                    + "'" + Suggestions.forWord(value, flag.choices()));
        }
    }
}
