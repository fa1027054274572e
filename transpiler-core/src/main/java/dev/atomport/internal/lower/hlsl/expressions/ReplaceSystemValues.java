package dev.atomport.internal.lower.hlsl.expressions;

import dev.atomport.BindingRule;
import dev.atomport.internal.diagnostic.Diagnostics;
import dev.atomport.internal.lower.hlsl.HlslWriterProblem;
import dev.atomport.internal.lower.hlsl.PortNodes;
import dev.atomport.internal.lower.hlsl.buffers.BlockDeclarations;
import dev.atomport.internal.lower.hlsl.polyfills.WaveHelpers;
import dev.atomport.internal.lower.hlsl.targets.ShaderModel;
import dev.atomport.internal.lower.polyfills.WrittenHelpers;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.BinaryOp;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.Effect;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.builtins.SystemValue;
import dev.atomport.internal.tree.resources.Access;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.resources.Packing;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Replaces the built-in variables that HLSL has no semantic for: by wave intrinsics, by small functions, and for the
 * count of groups by a constant buffer.
 *
 * <pre>{@code
 * gl_SubgroupInvocationID  =>  WaveGetLaneIndex()
 * }</pre>
 */
@Contract(accepts = Form.SPELLED)
public final class ReplaceSystemValues extends Rewriter {
    private final Shader shader;
    private final ShaderModel model;
    private final List<BindingRule> rules;
    private final Diagnostics diagnostics;
    private final WrittenHelpers masks = new WrittenHelpers(this::emit);
    private @Nullable Variable groupCounts;
    private boolean assumesWaveOrder;

    public ReplaceSystemValues(Shader shader, ShaderModel model, List<BindingRule> rules, Diagnostics diagnostics) {
        super(Form.SYSTEM_VALUE);
        this.rules = rules;
        this.shader = shader;
        this.model = model;
        this.diagnostics = diagnostics;
    }

    @Override
    protected Expr expression(Expr expr) {
        if (!(expr instanceof Expr.SystemRef system)) {
            return super.expression(expr);
        }
        Origin origin = system.origin();
        return switch (system.value()) {
            case NUM_WORK_GROUPS ->
                new Expr.Member(new Expr.Contents(Exprs.ref(groupCounts(origin), origin), origin.derived()), 0, origin);
            case HELPER_INVOCATION -> intrinsic("IsHelperLane", 66, system, origin);
            case SUBGROUP_SIZE -> intrinsic("WaveGetLaneCount", 60, system, origin);
            case SUBGROUP_INVOCATION_ID -> intrinsic("WaveGetLaneIndex", 60, system, origin);
            case SUBGROUP_ID, NUM_SUBGROUPS -> waveInGroup(system);
            case SUBGROUP_EQ_MASK, SUBGROUP_GE_MASK, SUBGROUP_GT_MASK, SUBGROUP_LE_MASK, SUBGROUP_LT_MASK ->
                mask(system);
            default -> super.expression(expr);
        };
    }

    private Expr intrinsic(String name, int needed, Expr.SystemRef system, Origin origin) {
        model.require(needed, system.value().glsl(), origin);
        Effect effect = system.value() == SystemValue.HELPER_INVOCATION ? Effect.READS : Effect.NONE;
        return PortNodes.call(null, name, List.of(), effect, system.type(), origin);
    }

    private Expr waveInGroup(Expr.SystemRef system) {
        Origin origin = system.origin().derived();
        Expr lanes = intrinsic("WaveGetLaneCount", 60, system, origin);
        if (!assumesWaveOrder) {
            assumesWaveOrder = true;
            diagnostics.report(
                    HlslWriterProblem.SUBGROUP_INDEX_ASSUMED,
                    origin,
                    system.value().glsl());
        }
        Expr invocations = new Expr.SystemRef(SystemValue.LOCAL_INVOCATION_INDEX, false, null, Type.UINT, origin);
        if (system.value() == SystemValue.NUM_SUBGROUPS) {
            invocations =
                    PortNodes.binary(BinaryOp.SUBTRACT, PortNodes.binary(BinaryOp.ADD, groupSize(origin), lanes), 1);
        }
        return Exprs.binary(BinaryOp.DIVIDE, invocations, lanes, system.origin());
    }

    private Expr groupSize(Origin origin) {
        Expr product = null;
        for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
            StageMode mode = shader.mode(axis);
            Expr size = mode == null ? null : mode.value();
            if (size != null && !(Exprs.unconverted(size) instanceof Expr.Literal one && one.value() == 1)) {
                Expr factor = Exprs.convert(size, Type.UINT);
                product = product == null ? factor : PortNodes.binary(BinaryOp.MULTIPLY, product, factor);
            }
        }
        return product == null ? PortNodes.number(1, Type.UINT, origin) : product;
    }

    private Expr mask(Expr.SystemRef system) {
        model.require(60, system.value().glsl(), system.origin());
        return masks.call(WaveHelpers.mask(system.value()), List.of(), system.type(), system.origin());
    }

    private Variable groupCounts(Origin use) {
        if (groupCounts == null) {
            Origin origin = use.derived();
            Field counts = Field.of("groupCount", SystemValue.NUM_WORK_GROUPS.type(), origin);
            StructType members = new StructType("DispatchSize", List.of(counts), origin, origin);
            Type type = BlockDeclarations.buffer(
                    BufferType.Kind.CONSTANT, members, Access.READ, Packing.D3D_CONSTANT, true);
            Binding binding = placeOfGroupCounts(origin);
            groupCounts = new Variable(members.name(), type, Variable.Storage.RESOURCE, origin);
            emit(new Decl.Resource(groupCounts, binding, origin));
        }
        return groupCounts;
    }

    /** A user who has chosen the place knows that the host must bind it. */
    private Binding placeOfGroupCounts(Origin origin) {
        BindingRule.ByName chosen = null;
        for (BindingRule rule : rules) {
            if (rule instanceof BindingRule.ByName named && named.name().equals(SystemValue.NUM_WORK_GROUPS.glsl())) {
                chosen = named;
            }
        }
        int set = chosen == null ? 0 : chosen.set();
        BitSet taken = new BitSet();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            Binding binding = resource.binding();
            if (binding.set() == set && binding.number() >= 0) {
                taken.set(binding.number());
                if (chosen != null && chosen.binding() == binding.number()) {
                    throw HlslWriterProblem.GROUP_COUNT_BINDING_TAKEN.refuse(
                            origin, binding.number(), resource.variable().name());
                }
            }
        }
        int number = chosen == null ? taken.nextClearBit(0) : chosen.binding();
        if (chosen == null) {
            diagnostics.report(HlslWriterProblem.GROUP_COUNT_BUFFER, origin, number);
        }
        return Binding.UNSTATED.at(set, number);
    }
}
