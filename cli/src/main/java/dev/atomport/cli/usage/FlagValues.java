package dev.atomport.cli.usage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. A flag that is given twice counts the last time, unless it is read with {@link #all}. */
public final class FlagValues {
    public static final FlagValues NONE = new FlagValues(Map.of(), List.of());

    private final Map<String, List<String>> values;
    private final List<String> operands;

    FlagValues(Map<String, List<String>> values, List<String> operands) {
        this.values = values;
        this.operands = List.copyOf(operands);
    }

    /** As if the other command line followed this one. */
    public FlagValues then(FlagValues later) {
        Map<String, List<String>> both = new HashMap<>(values);
        later.values.forEach((name, own) -> {
            List<String> all = new ArrayList<>(values.getOrDefault(name, List.of()));
            all.addAll(own);
            both.put(name, all);
        });
        return new FlagValues(both, later.operands);
    }

    public FlagValues with(Flag flag, String value) {
        return then(new FlagValues(Map.of(flag.name(), List.of(value)), operands));
    }

    public FlagValues without(List<Flag> flags) {
        Map<String, List<String>> rest = new HashMap<>(values);
        flags.forEach(flag -> rest.remove(flag.name()));
        return new FlagValues(rest, operands);
    }

    public FlagValues withOperands(List<String> others) {
        return new FlagValues(values, others);
    }

    public List<String> operands() {
        return operands;
    }

    public boolean has(Flag flag) {
        return values.containsKey(flag.name());
    }

    public List<String> all(Flag flag) {
        return values.getOrDefault(flag.name(), List.of());
    }

    public @Nullable String value(Flag flag) {
        List<String> all = all(flag);
        return all.isEmpty() ? null : all.get(all.size() - 1);
    }

    public <E extends Enum<E>> E choice(Flag flag, E otherwise) {
        String value = value(flag);
        return value == null ? otherwise : constant(otherwise.getDeclaringClass(), value);
    }

    /** The constant that {@link Flag#spelling} spells this way. */
    public static <E extends Enum<E>> E constant(Class<E> type, String spelling) {
        return Enum.valueOf(type, spelling.toUpperCase(Locale.ROOT).replace('-', '_'));
    }

    public long number(Flag flag, long least, long most, long otherwise) {
        String value = value(flag);
        return value == null ? otherwise : number(flag.name(), value, least, most);
    }

    /** Reads a number in a range; {@code what} names the flag in the message for a bad one. */
    public static long number(String what, String text, long least, long most) {
        String problem = what + " takes a whole number from " + least + " to " + most + ", not '" + text + "'";
        try {
            long number = Long.parseLong(text);
            if (number < least || number > most) {
                throw CommandFailure.usage(problem);
            }
            return number;
        } catch (NumberFormatException e) {
            throw CommandFailure.usage(problem);
        }
    }
}
