package dev.atomport.internal.emulator.compile;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.emulator.emit.Assembler;
import dev.atomport.internal.emulator.emit.BuiltinEmitter;
import dev.atomport.internal.emulator.emit.Operators;
import dev.atomport.internal.emulator.emit.Registers;
import dev.atomport.internal.emulator.host.ResourceSlot;
import dev.atomport.internal.emulator.machine.Executable;
import dev.atomport.internal.emulator.machine.MemoryUse;
import dev.atomport.internal.emulator.machine.Pages;
import dev.atomport.internal.emulator.race.Fence;
import dev.atomport.internal.emulator.race.Touch;
import dev.atomport.internal.tree.Access;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Ordering;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;

/** Turns a shader into an {@link Executable}, and holds the parts that do so. */
public final class Compilation {
    final Shader shader;
    final List<ResourceSlot> slots;
    final Specialization specialization;
    final Assembler code;
    final Operators ops;
    final FunctionCompiler functions;
    final BuiltinEmitter builtins;
    final VariableHomes variables;
    final StageValues stage;
    final PlaceCompiler places;
    final ExpressionCompiler expressions;
    final StatementCompiler statements;

    private final Set<Symbol> reached;
    private final List<Decl.Global> privates = new ArrayList<>();
    private final Expr.Call entry;
    private final CodeSummary whole;
    private final MemoryUse memoryUse = new MemoryUse();

    private Compilation(Shader shader, Map<Integer, Long> constants) {
        this.shader = shader;
        slots = ResourceSlots.of(shader);
        specialization = new Specialization(shader, constants);
        code = new Assembler(shader.entry().origin());
        ops = new Operators(code, shader.language());
        functions = new FunctionCompiler(this, shader);
        entry = new Expr.Call(shader.entry(), List.of(), shader.entry().origin());
        reached = ResourceSlots.reachable(shader);
        whole = new CodeSummary(functions);
        for (Decl.Global global : shader.all(Decl.Global.class)) {
            if (global.variable().storage() == Variable.Storage.PRIVATE && reached.contains(global.variable())) {
                privates.add(global);
                if (global.initialiser() != null && specialization.constantOf(global.variable()) == null) {
                    whole.expression(global.initialiser());
                }
            }
        }
        whole.expression(entry);
        builtins = new BuiltinEmitter(ops, whole.meets);
        variables = new VariableHomes(this, shader, slots, reached);
        stage = new StageValues(this);
        places = new PlaceCompiler(this);
        expressions = new ExpressionCompiler(this, ops);
        statements = new StatementCompiler(this, code);
    }

    /** Compiles a shader with some of its specialization constants set, by their ids. */
    public static Executable compile(Shader shader, Map<Integer, Long> constants) {
        return new Compilation(shader, constants).assemble();
    }

    /** An invocation starts at the end of the code, for only there is it known which system values are read. */
    private Executable assemble() {
        functions.compileCallees(whole);
        Assembler.Label initialisers = new Assembler.Label();
        code.place(initialisers);
        for (Decl.Global global : privates) {
            code.moveTo(global.variable().origin());
            variables.initialise(global.variable(), global.initialiser(), shader.language() == Language.HLSL);
        }
        code.moveTo(entry.origin());
        expressions.perform(entry);
        stage.writeOutputs();
        code.emit((lane, r) -> lane.finish());
        int start = code.pc();
        stage.readInputs(reached);
        if (slots.stream().anyMatch(Compilation::isRasterizerOrdered)) {
            code.emit((lane, r) -> lane.setExclusive(true));
        }
        code.jump(initialisers);
        List<Integer> size = specialization.groupSize();
        boolean linear =
                shader.mode("derivative_group_linearnv") != null || shader.mode("derivative_group_linearkhr") != null;
        boolean tiles = shader.stage() == Stage.COMPUTE
                && whole.takesDerivatives
                && !linear
                && size.get(0) % 2 == 0
                && size.get(1) % 2 == 0;
        return new Executable(
                shader,
                new Pages(code.steps()),
                code.origins(),
                code.regions(),
                start,
                code.registers().frame(),
                slots,
                variables.shared(),
                variables.zeroesShared(),
                memoryUse,
                size,
                tiles,
                expressions.atomics(),
                stage.inputs(),
                stage.outputs());
    }

    private static boolean isRasterizerOrdered(ResourceSlot slot) {
        Type handle = Types.innermost(slot.variable().type());
        Access access = handle instanceof BufferType buffer
                ? buffer.access()
                : handle instanceof TextureType image ? image.access() : Access.READ;
        return slot.used() && access == Access.RASTERIZER_ORDERED;
    }

    /** Notes a step that touches scalars through the handle in a register. */
    void noteAccess(int handle, Touch touch, ScalarKind... kinds) {
        Registers registers = code.registers();
        OptionalLong known =
                registers.isConstant(handle) ? OptionalLong.of(registers.valueOf(handle)) : OptionalLong.empty();
        for (ScalarKind kind : kinds) {
            memoryUse.note(known, touch, kind);
        }
    }

    /** Notes the fence of a barrier or an atomic, and gives it. */
    Fence noteFence(Ordering ordering) {
        Fence fence = Fence.of(ordering);
        memoryUse.note(fence);
        return fence;
    }

    /** The kind of each scalar of a type. A handle is held as a 64-bit number. */
    static ScalarKind[] kinds(Type type) {
        ScalarKind[] kinds = new ScalarKind[(int) Types.components(type)];
        putKinds(type, kinds, 0);
        return kinds;
    }

    private static int putKinds(Type type, ScalarKind[] kinds, int position) {
        int next = position;
        if (type instanceof StructType struct) {
            for (Field field : struct.fields()) {
                next = putKinds(field.type(), kinds, next);
            }
        } else if (type instanceof Type.Array array) {
            for (int i = 0; i < array.length(); i++) {
                next = putKinds(array.element(), kinds, next);
            }
        } else {
            next += (int) Types.components(type);
            Arrays.fill(
                    kinds, position, next, type instanceof Type.Numeric numeric ? numeric.kind() : ScalarKind.UINT64);
        }
        return next;
    }
}
