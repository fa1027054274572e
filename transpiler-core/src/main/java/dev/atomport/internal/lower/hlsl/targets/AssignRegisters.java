package dev.atomport.internal.lower.hlsl.targets;

import dev.atomport.BindingRule;
import dev.atomport.Stage;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decisions;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.Pointers;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Gives each resource the register of its binding: set M, binding N is {@code register(xN, spaceM)}. In Direct3D an array
 * takes a register for each element and two resources cannot share one, so what would overlap is moved, with a warning.
 * Its Vulkan binding stays. Push constants have no binding, and take a register that is the same in every shader; so does
 * a shader record.
 */
public final class AssignRegisters {
    private static final String CLASSES = "btus";

    /** How many registers of each class Shader Model 5.0 has. */
    private static final List<Integer> LEGACY_COUNTS = List.of(14, 128, 64, 16);

    private static final int UNBOUNDED = 1 << 20;

    /** The first space that no set of GLSL can be. */
    private static final int PUSH_CONSTANT_SPACE = 63;

    private static final int SHADER_RECORD_SPACE = 64;

    private final ShaderModel model;
    private final Decisions decisions;
    private final Diagnostics diagnostics;
    private final Map<List<Integer>, BitSet> taken = new HashMap<>();
    private final Map<Variable, Binding.Register> registers = new HashMap<>();
    private int spareSpace;

    public AssignRegisters(Shader source, ShaderModel model, Decisions decisions, Diagnostics diagnostics) {
        this.decisions = decisions;
        this.model = model;
        this.diagnostics = diagnostics;
        for (Decl.Global global : source.all(Decl.Global.class)) {
            // In Direct3D 11 a pixel shader's render targets take the first u registers.
            Variable output = global.variable();
            if (model.isLegacy()
                    && source.stage() == Stage.FRAGMENT
                    && output.storage() == Variable.Storage.STAGE_OUTPUT) {
                int location = output.io() == null ? 0 : Math.max(0, output.io().location());
                takenIn('u', 0).set(0, location + StageIo.locations(output.type()));
            }
        }
    }

    public Shader run(Shader shader, List<BindingRule> rules) {
        List<Decl.Resource> resources = new ArrayList<>(shader.all(Decl.Resource.class));
        resources.removeIf(Pointers::isMemory);
        resources.removeIf(resource -> resource.binding().number() < 0 && placePushConstants(resource, rules));
        // Single resources claim their registers first, so that an array moves rather than all that it would cover.
        resources.sort(
                Comparator.comparingInt(resource -> count(resource.variable().type())));
        List<Decl.Resource> displaced = new ArrayList<>();
        for (Decl.Resource resource : resources) {
            Binding binding = resource.binding();
            spareSpace = Math.max(spareSpace, binding.set() + 1);
            if (binding.number() < 0
                    || binding.number() > UNBOUNDED
                    || (model.isLegacy() && binding.set() > 0)
                    || isMoved(resource, false)
                    || !claim(resource, binding.number(), binding.set())) {
                isMoved(resource, true);
                displaced.add(resource);
            }
        }
        displaced.forEach(this::move);
        List<Decl> declarations = new ArrayList<>();
        for (Decl declaration : shader.declarations()) {
            declarations.add(
                    declaration instanceof Decl.Resource resource
                            ? new Decl.Resource(
                                    resource.variable(),
                                    resource.binding().withRegister(registers.get(resource.variable())),
                                    resource.origin())
                            : declaration);
        }
        return shader.withDeclarations(declarations);
    }

    /** A kept header's resource that must move in one shader moves in all. */
    private boolean isMoved(Decl.Resource resource, boolean here) {
        Variable variable = resource.variable();
        return decisions.isUsed("moved from set " + resource.binding().set(), variable.origin(), variable.name(), here);
    }

    /** A kept header's gets a space of its own, which its binding alone decides: 1002 for set 0, binding 2. */
    private int spaceFor(Decl.Resource resource) {
        Binding binding = resource.binding();
        if (model.isLegacy()) {
            return 0;
        } else if (decisions.isShared(resource.variable().origin()) && binding.number() >= 0) {
            int step = binding.number() < 1000 ? 1000 : 100_000;
            return step * (binding.set() + 1) + binding.number() % step;
        }
        return count(resource.variable().type()) == UNBOUNDED ? spareSpace++ : binding.set();
    }

    /** Whether they have their register now. Shader Model 5.0 has no spare space, so there only a rule gives one. */
    private boolean placePushConstants(Decl.Resource block, List<BindingRule> rules) {
        if (block.variable().type() instanceof BufferType record && record.kind() == BufferType.Kind.SHADER_RECORD) {
            diagnostics.report(
                    HlslWriterProblem.SHADER_RECORD_REGISTER,
                    block.variable().origin(),
                    block.variable().name(),
                    SHADER_RECORD_SPACE);
            return claim(block, 0, SHADER_RECORD_SPACE);
        }
        BindingRule.PushConstants wanted =
                model.isLegacy() ? null : new BindingRule.PushConstants(0, PUSH_CONSTANT_SPACE);
        for (BindingRule rule : rules) {
            wanted = rule instanceof BindingRule.PushConstants stated ? stated : wanted;
        }
        if (wanted == null) {
            return false;
        }
        boolean exists = wanted.number() >= 0
                && wanted.number() < UNBOUNDED
                && wanted.space() >= 0
                && (wanted.space() == 0 || !model.isLegacy());
        if (!exists || !claim(block, wanted.number(), wanted.space())) {
            diagnostics.report(
                    HlslWriterProblem.NO_SUCH_REGISTER, block.variable().origin(), wanted.number(), wanted.space());
        }
        return true;
    }

    private boolean claim(Decl.Resource resource, int number, int space) {
        char kind = registerClass(resource.variable().type());
        int end = number + count(resource.variable().type());
        BitSet numbers = takenIn(kind, space);
        int next = numbers.nextSetBit(number);
        if ((next >= 0 && next < end) || (model.isLegacy() && end > LEGACY_COUNTS.get(CLASSES.indexOf(kind)))) {
            return false;
        }
        numbers.set(number, end);
        registers.put(resource.variable(), new Binding.Register(kind, number, space));
        return true;
    }

    private void move(Decl.Resource resource) {
        Variable variable = resource.variable();
        char kind = registerClass(variable.type());
        int space = spaceFor(resource);
        BitSet numbers = takenIn(kind, space);
        int number = numbers.nextClearBit(0);
        while (!claim(resource, number, space)) {
            int next = numbers.nextSetBit(number);
            if (next < 0) {
                String feature = "more than " + LEGACY_COUNTS.get(CLASSES.indexOf(kind)) + " " + kind + " registers";
                diagnostics.report(HlslWriterProblem.NEEDS_SHADER_MODEL, variable.origin(), "using " + feature, "6.0");
                return;
            }
            number = numbers.nextClearBit(next);
        }
        String register = "" + kind + number + (space == 0 ? "" : ", space" + space);
        diagnostics.report(
                HlslWriterProblem.REGISTER_MOVED, variable.origin(), variable.name(), register, reason(resource));
    }

    private String reason(Decl.Resource resource) {
        if (resource.binding().number() < 0) {
            return "Shader Model 5.0 has no push constants";
        } else if (resource.binding().number() > UNBOUNDED) {
            return "its binding is too large for a register";
        } else if (model.isLegacy()) {
            return resource.binding().set() > 0
                    ? "Shader Model 5.0 has no register spaces"
                    : "its own is taken or beyond those of Shader Model 5.0";
        }
        return resource.variable().type() instanceof Type.Array
                ? "each of its elements takes a register, and they would overlap another resource"
                : "another resource has the same binding";
    }

    private BitSet takenIn(char kind, int space) {
        return taken.computeIfAbsent(List.of((int) kind, space), unused -> new BitSet());
    }

    private static int count(Type type) {
        if (!(type instanceof Type.Array array)) {
            return 1;
        }
        return array.isSized() ? (int) Math.min(UNBOUNDED, (long) array.length() * count(array.element())) : UNBOUNDED;
    }

    private static char registerClass(Type resource) {
        Type type = Types.innermost(resource);
        if (type instanceof BufferType buffer) {
            boolean constants =
                    buffer.kind() == BufferType.Kind.CONSTANT || buffer.kind().isInline();
            return constants ? 'b' : buffer.access() == Access.READ ? 't' : 'u';
        } else if (type instanceof TextureType texture) {
            return texture.usage() == TextureType.Usage.STORAGE ? 'u' : 't';
        }
        return type instanceof Type.AccelerationStructure ? 't' : 's';
    }
}
