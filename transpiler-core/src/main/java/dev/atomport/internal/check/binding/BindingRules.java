package dev.atomport.internal.check.binding;

import dev.atomport.BindingRule;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.resources.Binding;
import java.util.List;

/** Applies registers, and the user's shifts and maps. Of several rules that fit, the last wins. */
final class BindingRules {
    private BindingRules() {}

    static void apply(Slot slot, List<BindingRule> rules) {
        Binding.Register register = slot.resource.binding().register();
        int written = register == null ? slot.number : register.number();
        int writtenSpace = register == null ? slot.space : Math.max(0, register.space());
        boolean shifts = !slot.pinned && written != Binding.NONE;
        long number = shifts ? written : slot.number;
        for (BindingRule rule : rules) {
            if (rule instanceof BindingRule.SpaceToSet map && map.space() == slot.space) {
                slot.set = map.set();
            } else if (shifts
                    && rule instanceof BindingRule.Shift shift
                    && shift.registerClass() == slot.registerClass
                    && (shift.space() == BindingRule.ALL_SPACES || shift.space() == slot.space)) {
                number = checked(slot, slot.set, (long) written + shift.amount());
                slot.shift = shift.amount();
            }
        }
        slot.number = (int) number;
        for (BindingRule rule : rules) {
            if (rule instanceof BindingRule.ByName map && isNamed(slot, map.name())) {
                pin(slot, map.set(), map.binding());
            } else if (rule instanceof BindingRule.ByRegister map
                    && map.registerClass() == slot.registerClass
                    && map.number() == written
                    && map.space() == writtenSpace) {
                pin(slot, map.set(), map.binding());
            }
        }
        checked(slot, slot.set, Math.max(0, slot.number));
    }

    private static boolean isNamed(Slot slot, String name) {
        return slot.name().equals(name)
                || (Types.innermost(slot.resource.variable().type()) instanceof BufferType buffer
                        && slot.resource.binding().register() == null
                        && buffer.content() instanceof StructType block
                        && block.name().equals(name));
    }

    private static void pin(Slot slot, int set, int number) {
        slot.set = set;
        slot.number = checked(slot, set, number);
        slot.pinned = true;
    }

    static int checked(Slot slot, int set, long number) {
        if (set < 0 || number < 0 || number > Integer.MAX_VALUE) {
            throw BindingProblem.BINDING_OUT_OF_RANGE.refuse(slot.origin(), slot.name(), set, number);
        }
        return (int) number;
    }
}
