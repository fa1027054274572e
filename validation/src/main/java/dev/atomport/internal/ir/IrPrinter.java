package dev.atomport.internal.ir;

import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.constants.Constant;
import java.util.List;
import java.util.Locale;

/** Prints the IR for people and tests, an instruction to a line. Nothing reads the text back. */
final class IrPrinter {
    private final StringBuilder text = new StringBuilder();
    private int depth;
    private int sourceLine;

    private IrPrinter() {}

    static String print(IrShader shader) {
        IrPrinter printer = new IrPrinter();
        printer.header(shader);
        for (IrFunction function : shader.functions()) {
            String parameters = list(function.parameters().stream()
                    .map(p -> (p.out() ? p.in() ? "inout " : "out " : "") + typed(p.local()))
                    .toList());
            printer.line("");
            printer.block(
                    "function " + function.name() + "(" + parameters + "): " + function.result(), function.body());
        }
        printer.line("");
        printer.block("main", shader.main());
        return printer.text.toString();
    }

    private void header(IrShader shader) {
        line("stage " + word(shader.stage()));
        for (IrShader.Mode mode : shader.modes()) {
            line("mode " + mode.kind().word() + (mode.invariant() == null ? "" : " " + word(mode.invariant()))
                    + (mode.value() == null ? "" : " = " + mode.value())
                    + (mode.constants().isEmpty() ? "" : " from constants " + mode.constants()));
        }
        for (Value.Specialized constant : shader.specialization()) {
            line(name(constant) + " = " + name(new Value.Literal(constant.kind(), constant.bits()))
                    + (shader.lengthConstants().contains(constant.id()) ? ", fixed by an array's length" : ""));
        }
        for (ResourceSlot slot : shader.resources()) {
            line(slot.kind().spelling() + " @" + slot.name() + (slot.count() == 1 ? "" : "[" + slot.count() + "]")
                    + (slot.isPointer()
                            ? ": aligned to " + slot.alignment()
                            : ": set " + slot.set() + ", binding " + slot.binding()));
        }
        for (Value.Shared shared : shader.shared()) {
            line("shared " + name(shared) + ": " + shared.variable().type() + (shared.zeroed() ? ", zeroed" : ""));
        }
        shader.inputs().forEach(input -> line("in " + input.name() + ": " + input.type()));
        shader.outputs().forEach(output -> line("out " + output.name() + ": " + output.type()));
    }

    private void line(String line) {
        text.append("  ".repeat(depth)).append(line).append('\n');
    }

    private void block(String head, List<Instruction> block) {
        line(head + ":");
        depth++;
        block.forEach(this::instruction);
        depth--;
    }

    private void instruction(Instruction instruction) {
        if (instruction instanceof Instruction.If branch) {
            block("if " + name(branch.condition()), branch.then());
            if (!branch.otherwise().isEmpty()) {
                block("else", branch.otherwise());
            }
        } else if (instruction instanceof Instruction.Loop loop) {
            block("loop", loop.body());
            block("continuing", loop.continuing());
        } else if (instruction instanceof Instruction.Switch choice) {
            line("switch " + name(choice.selector()));
            choice.cases().forEach(c -> block(c.label() == null ? "default" : "case " + name(c.label()), c.body()));
        } else {
            String results = list(instruction.results().stream()
                    .map(result -> name(result)
                            + (result instanceof Value.Temporary
                                    ? ":" + result.kind().spelling()
                                    : ""))
                    .toList());
            int at = instruction.origin().location().line();
            line((results.isEmpty() ? "" : results + " = ")
                    + operation(instruction).strip()
                    + (at == sourceLine ? "" : "  // line " + at));
            sourceLine = at;
        }
    }

    private static String operation(Instruction instruction) {
        String operands = names(instruction.operands());
        if (instruction instanceof Instruction.Compute i) {
            return word(i.op()) + (i.direct3d() ? ".d3d " : " ") + operands;
        } else if (instruction instanceof Instruction.Move) {
            return operands;
        } else if (instruction instanceof Instruction.Declare i) {
            return "declare " + typed(i.local()) + (i.undefined() ? ", undefined" : "");
        } else if (instruction instanceof Instruction.Index i) {
            return "index " + word(i.unit()) + " " + name(i.base()) + " + " + name(i.index()) + " * " + i.stride()
                    + (i.length() == Type.Array.UNSIZED ? "" : " below " + i.length());
        } else if (instruction instanceof Instruction.LoadLocal i) {
            Constant table = i.local().constant();
            return name(i.local()) + "[" + sum(i.offset(), i.first()) + "]" + (table == null ? "" : " of " + table);
        } else if (instruction instanceof Instruction.StoreLocal i) {
            return name(i.local()) + "[" + sum(i.offset(), i.first()) + "] = " + names(i.values());
        } else if (instruction instanceof Instruction.Discard i) {
            return i.demotes() ? "demote" : "discard";
        } else if (instruction instanceof Instruction.Call i) {
            return "call " + i.callee().name() + "(" + operands + ")";
        } else if (instruction instanceof Instruction.Load i) {
            return "load " + address(i.address()) + coherence(i.coherence());
        } else if (instruction instanceof Instruction.Store i) {
            return "store " + address(i.address()) + coherence(i.coherence()) + " <- " + names(i.values());
        } else if (instruction instanceof Instruction.Atomic i) {
            return "atomic " + word(i.op()) + " " + address(i.address()) + coherence(i.coherence()) + " "
                    + ordering(i.ordering()) + (i.values().isEmpty() ? "" : " <- " + names(i.values()));
        } else if (instruction instanceof Instruction.ArrayLength i) {
            return "array_length " + operands + " from " + i.offset() + " by " + i.stride();
        } else if (instruction instanceof Instruction.Barrier i) {
            return (i.execution() == Ordering.Scope.INVOCATION ? "fence " : "barrier " + word(i.execution()) + " ")
                    + ordering(i.memory());
        } else if (instruction instanceof Instruction.Interlock i) {
            return i.begins() ? "begin_interlock" : "end_interlock";
        } else if (instruction instanceof Instruction.Print i) {
            return "print \"" + i.format() + "\" " + operands;
        } else if (instruction instanceof Instruction.Subgroup i) {
            return "subgroup " + word(i.op()) + (i.combiner() == null ? "" : " " + word(i.combiner())) + " " + operands;
        } else if (instruction instanceof Instruction.Derivative i) {
            return (i.vertical() ? "ddy " : "ddx ") + word(i.control()) + " " + operands;
        } else if (instruction instanceof Instruction.Texture i) {
            return word(i.op())
                    + (i.implicit() ? " implicit " : " ")
                    + list(i.arguments().entrySet().stream()
                            .map(each -> word(each.getKey()) + "(" + names(each.getValue()) + ")")
                            .toList());
        } else if (instruction instanceof Instruction.Input i) {
            return "input " + address(i.address());
        } else if (instruction instanceof Instruction.Output i) {
            return "output " + address(i.address()) + " <- " + names(i.values());
        } else if (instruction instanceof Instruction.Pipeline i) {
            return word(i.op()) + " " + operands;
        } else if (instruction instanceof Instruction.Interpolate i) {
            return "interpolate " + word(i.at()) + " " + operands;
        }
        // The rest are no more than a name and operands.
        return instruction
                        .getClass()
                        .getSimpleName()
                        .replaceAll("\\B([A-Z])", "_$1")
                        .toLowerCase(Locale.ROOT) + " " + operands;
    }

    private static String address(Address address) {
        if (address instanceof Address.Bytes bytes) {
            return name(bytes.resource()) + "["
                    + list(bytes.offsets().stream()
                            .map(offset -> sum(bytes.base(), offset))
                            .toList()) + "]";
        }
        Address.Texel texel = (Address.Texel) address;
        return name(texel.resource()) + "(" + names(texel.coordinates()) + unlessZero("; level ", texel.level())
                + unlessZero("; sample ", texel.sample()) + unlessZero("; channel ", texel.channel()) + ")";
    }

    private static String address(Instruction.StageAddress address) {
        String scalar = sum(address.offset(), address.first());
        return address.variable().name()
                + (scalar.equals("0") ? "" : "[" + scalar + "]")
                + (address.vertex() == null ? "" : " of vertex " + name(address.vertex()));
    }

    private static String unlessZero(String before, Value value) {
        return value instanceof Value.Literal literal && literal.bits() == 0 ? "" : before + name(value);
    }

    private static String sum(Value base, long offset) {
        return base instanceof Value.Literal literal
                ? Long.toString(literal.bits() + offset)
                : name(base) + (offset == 0 ? "" : " + " + offset);
    }

    private static String coherence(Coherence coherence) {
        return (coherence.scope() == Ordering.Scope.INVOCATION
                        ? coherence.nonPrivate() ? " nonprivate" : ""
                        : " coherent(" + word(coherence.scope()) + ")")
                + (coherence.isVolatile() ? " volatile" : "")
                + (coherence.readOnly() ? " readonly" : "");
    }

    private static String ordering(Ordering ordering) {
        Ordering failed = ordering.onFailure();
        return semantics(ordering) + (failed == null ? "" : " else " + semantics(failed));
    }

    private static String semantics(Ordering ordering) {
        String order = ordering.acquires()
                ? ordering.releases() ? "acquire_release" : "acquire"
                : ordering.releases() ? "release" : "relaxed";
        return order + (ordering.makesAvailable() ? "+available" : "") + (ordering.makesVisible() ? "+visible" : "")
                + (ordering.isVolatile() ? "+volatile" : "")
                + "(" + word(ordering.scope())
                + (ordering.memory().isEmpty()
                        ? ""
                        : ": "
                                + list(ordering.memory().stream()
                                        .map(IrPrinter::word)
                                        .toList()))
                + ")";
    }

    private static String names(List<Value> values) {
        return list(values.stream().map(IrPrinter::name).toList());
    }

    private static String name(Value value) {
        if (value instanceof Value.Temporary temporary) {
            return "%" + temporary.number();
        } else if (value instanceof Value.Component component) {
            return name(component.local()) + (component.local().size() == 1 ? "" : "[" + component.index() + "]");
        } else if (value instanceof Value.Specialized constant) {
            return "constant(" + constant.id() + ")";
        } else if (value instanceof Value.Descriptor descriptor) {
            return "@" + descriptor.slot().nameOf(descriptor.element());
        } else if (value instanceof Value.Shared shared) {
            return "@" + shared.variable().name();
        }
        long bits = ((Value.Literal) value).bits();
        return switch (value.kind()) {
            case BOOL -> Boolean.toString(bits != 0);
            case HALF, FLOAT -> Float.toString((float) value.kind().decode(bits));
            case DOUBLE -> Double.toString(value.kind().decode(bits));
            default -> value.kind().isSignedInteger() ? Long.toString(bits) : Long.toUnsignedString(bits) + "u";
        };
    }

    private static String name(Local local) {
        return local.name() + "#" + local.number();
    }

    private static String typed(Local local) {
        return name(local) + ": " + local.type();
    }

    private static String list(List<String> parts) {
        return String.join(", ", parts);
    }

    private static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }
}
