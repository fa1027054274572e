package dev.atomport.cli.batch;

import dev.atomport.BindingRule;
import dev.atomport.Options;
import dev.atomport.cli.usage.CommandFailure;
import dev.atomport.cli.usage.Flag;
import dev.atomport.cli.usage.FlagGroup;
import dev.atomport.cli.usage.FlagValues;
import java.util.List;

/** The flags that move resources, and the {@link BindingRule}s they stand for. */
public final class BindingFlags {
    private static final String REGISTER_CLASSES = "btus";
    private static final List<Flag> SHIFTS = List.of(shift('b'), shift('t'), shift('u'), shift('s'));
    public static final Flag BIND = Flag.valued("--bind", "NAME=SET:BINDING", "place the resource of this name");
    public static final Flag BIND_REGISTER =
            Flag.valued("--bind-register", "xN[,spaceM]=SET:BINDING", "place the resource in this register");
    public static final Flag BIND_SPACE =
            Flag.valued("--bind-space", "SPACE=SET", "give a whole register space this set");
    public static final Flag RESOURCE_HEAP =
            Flag.valued("-fvk-bind-resource-heap", "BINDING SET", "place ResourceDescriptorHeap");
    public static final Flag SAMPLER_HEAP =
            Flag.valued("-fvk-bind-sampler-heap", "BINDING SET", "place SamplerDescriptorHeap");
    public static final Flag COUNTER_HEAP =
            Flag.valued("-fvk-bind-counter-heap", "BINDING SET", "place the hidden counters of the heap's buffers");
    public static final Flag PUSH_REGISTER = Flag.valued(
            "--push-constant-register",
            "bN[,spaceM]",
            "the register of an HLSL port's push constants (default: b0,space63)");

    public static final FlagGroup GROUP = FlagGroup.of(
            "Bindings",
            SHIFTS.get(0),
            SHIFTS.get(1),
            SHIFTS.get(2),
            SHIFTS.get(3),
            BIND,
            BIND_REGISTER,
            BIND_SPACE,
            RESOURCE_HEAP,
            SAMPLER_HEAP,
            COUNTER_HEAP,
            PUSH_REGISTER);

    private BindingFlags() {}

    private static Flag shift(char registerClass) {
        return Flag.valued(
                "-fvk-" + registerClass + "-shift",
                "N SPACE",
                "add N to the bindings of " + registerClass + " registers in SPACE, which may be 'all'");
    }

    static void apply(FlagValues flags, Options.Builder options) {
        for (int i = 0; i < SHIFTS.size(); i++) {
            Flag flag = SHIFTS.get(i);
            List<String> values = flags.all(flag);
            for (int at = 0; at < values.size(); at += 2) {
                String space = values.get(at + 1);
                options.bindingRule(new BindingRule.Shift(
                        REGISTER_CLASSES.charAt(i),
                        number(flag, values.get(at)),
                        space.equals("all") ? BindingRule.ALL_SPACES : space(flag, space)));
            }
        }
        for (String rule : flags.all(BIND)) {
            String[] sides = halves(BIND, rule, rule, '=');
            String[] place = halves(BIND, rule, sides[1], ':');
            options.bindingRule(new BindingRule.ByName(sides[0], number(BIND, place[0]), number(BIND, place[1])));
        }
        for (String rule : flags.all(BIND_REGISTER)) {
            options.bindingRule(byRegister(rule));
        }
        for (String rule : flags.all(BIND_SPACE)) {
            String[] sides = halves(BIND_SPACE, rule, rule, '=');
            options.bindingRule(new BindingRule.SpaceToSet(space(BIND_SPACE, sides[0]), number(BIND_SPACE, sides[1])));
        }
        heap(flags, RESOURCE_HEAP, BindingRule.Heap.Kind.RESOURCE, options);
        heap(flags, SAMPLER_HEAP, BindingRule.Heap.Kind.SAMPLER, options);
        heap(flags, COUNTER_HEAP, BindingRule.Heap.Kind.COUNTER, options);
        for (String register : flags.all(PUSH_REGISTER)) {
            options.bindingRule(pushConstants(register));
        }
    }

    private static void heap(FlagValues flags, Flag flag, BindingRule.Heap.Kind kind, Options.Builder options) {
        List<String> values = flags.all(flag);
        for (int at = 0; at < values.size(); at += 2) {
            options.bindingRule(
                    new BindingRule.Heap(kind, number(flag, values.get(at + 1)), number(flag, values.get(at))));
        }
    }

    private static BindingRule pushConstants(String rule) {
        Flag flag = PUSH_REGISTER;
        String[] register = rule.contains(",") ? halves(flag, rule, rule, ',') : new String[] {rule, "0"};
        if (!register[0].startsWith("b")) {
            throw CommandFailure.usage(flag.name() + " takes a b register, not '" + rule + "'");
        }
        return new BindingRule.PushConstants(number(flag, register[0].substring(1)), space(flag, register[1].strip()));
    }

    private static BindingRule byRegister(String rule) {
        Flag flag = BIND_REGISTER;
        String[] sides = halves(flag, rule, rule, '=');
        String[] register = sides[0].contains(",") ? halves(flag, rule, sides[0], ',') : new String[] {sides[0], "0"};
        String[] place = halves(flag, rule, sides[1], ':');
        char registerClass = register[0].charAt(0);
        if (REGISTER_CLASSES.indexOf(registerClass) < 0) {
            throw CommandFailure.usage(flag.name() + " takes a b, t, u or s register, not '" + register[0] + "'");
        }
        return new BindingRule.ByRegister(
                registerClass,
                number(flag, register[0].substring(1)),
                space(flag, register[1].strip()),
                number(flag, place[0]),
                number(flag, place[1]));
    }

    private static String[] halves(Flag flag, String rule, String part, char separator) {
        int at = part.indexOf(separator);
        if (at <= 0 || at == part.length() - 1) {
            throw CommandFailure.usage(
                    flag.name() + " takes " + flag.valueNames().get(0) + ", not '" + rule + "'");
        }
        return new String[] {part.substring(0, at), part.substring(at + 1)};
    }

    private static int space(Flag flag, String text) {
        return number(flag, text.startsWith("space") ? text.substring("space".length()) : text);
    }

    private static int number(Flag flag, String text) {
        return (int) FlagValues.number(flag.name(), text, 0, Integer.MAX_VALUE);
    }
}
