package dev.atomport.internal.ir.build;

import dev.atomport.Language;
import dev.atomport.Stage;
import dev.atomport.internal.ir.Instruction;
import dev.atomport.internal.ir.IrShader;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.Value;
import dev.atomport.internal.pipeline.DeepStack;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Turns a shader of any stage into its IR, and holds the parts that do so. */
public final class IrBuilder {
    final Shader shader;
    final List<ResourceSlot> slots;
    final Set<Symbol> reached;
    final Specialization specialization;
    final Code code;
    final Scalars ops;
    final Variables variables;
    final StageVariables stage;
    final RayStages rays;
    final Places places;
    final Functions functions;
    final Builtins builtins;
    final Expressions expressions;
    final Statements statements;

    private IrBuilder(Shader shader, Map<Integer, Long> constants) {
        this.shader = shader;
        reached = ResourceSlots.reachable(shader);
        slots = ResourceSlots.of(shader, reached);
        specialization = new Specialization(shader, constants);
        code = new Code(shader.entry().origin());
        ops = new Scalars(code, shader.language());
        variables = new Variables(this);
        stage = new StageVariables(this);
        rays = new RayStages(this);
        places = new Places(this);
        functions = new Functions(this);
        builtins = new Builtins(this);
        expressions = new Expressions(this);
        statements = new Statements(this);
    }

    /**
     * The IR of a shader as it was read, before any lowering.
     *
     * @param constants values of specialization constants by id, as {@link ScalarKind} holds them; the rest keep their
     *     defaults. Either way they stay {@link Value.Specialized} operands, and nothing is folded with them.
     * @throws dev.atomport.internal.diagnostic.Refusal if the shader has what the IR cannot hold, or passes a limit on size
     */
    public static IrShader build(Shader shader, Map<Integer, Long> constants) {
        return DeepStack.call(() -> new IrBuilder(shader, constants).build());
    }

    /** The id of each of a shader's specialization constants, in the order of declaration. */
    public static Map<Variable, Integer> specializationIds(Shader shader) {
        return Specialization.ids(shader);
    }

    /** The prologue is made last, for only then is it known which system values are read. */
    private IrShader build() {
        Origin origin = shader.entry().origin();
        Expr.Call entry = new Expr.Call(shader.entry(), List.of(), origin);
        List<Decl.Global> privates = shader.all(Decl.Global.class).stream()
                .filter(global ->
                        global.variable().storage() == Variable.Storage.PRIVATE && reached.contains(global.variable()))
                .toList();
        privates.forEach(functions::buildCalledBy);
        functions.function(shader.entry(), origin);
        List<Instruction> rest = code.block(() -> {
            for (Decl.Global global : privates) {
                code.moveTo(global.variable().origin());
                variables.initialise(global.variable(), global.initialiser(), shader.language() == Language.HLSL);
            }
            code.moveTo(origin);
            expressions.perform(entry);
            if (shader.stage() != Stage.GEOMETRY) {
                stage.writeOutputs();
            }
            rays.writeOutputs();
        });
        List<Instruction> main = new ArrayList<>(code.block(() -> {
            stage.readInputs();
            rays.readInputs();
            if (slots.stream().anyMatch(slot -> slot.used() && slot.isRasterizerOrdered())) {
                code.add(new Instruction.Interlock(true, origin));
            }
        }));
        main.addAll(rest);
        return new IrShader(
                shader.stage(),
                specialization.modes(),
                slots,
                variables.shared(),
                rays.after(stage.inputs(), false),
                rays.after(stage.outputs(), true),
                specialization.constants(),
                specialization.lengthConstants(),
                functions.all(),
                List.copyOf(main),
                expressions.atomics(),
                code.temporaryCount(),
                origin);
    }
}
