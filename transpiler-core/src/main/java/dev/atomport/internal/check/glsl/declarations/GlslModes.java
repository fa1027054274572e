package dev.atomport.internal.check.glsl.declarations;

import dev.atomport.Stage;
import dev.atomport.internal.check.glsl.GlslCheckProblem;
import dev.atomport.internal.check.glsl.GlslContext;
import dev.atomport.internal.check.glsl.builtins.GlslLimits;
import dev.atomport.internal.check.glsl.expressions.GlslConversions;
import dev.atomport.internal.diagnostic.Limits;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.syntax.AttributeSyntax;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.ScalarKind;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.ExecutionMode;
import dev.atomport.internal.tree.constants.Constants;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The settings of {@code layout(...) in;} and {@code layout(...) out;} (4.4.1, 4.4.2), and what follows from them. */
public final class GlslModes {
    private final GlslContext context;
    private final Map<ExecutionMode, StageMode> inputs = new EnumMap<>(ExecutionMode.class);
    private final Map<ExecutionMode, StageMode> outputs = new EnumMap<>(ExecutionMode.class);

    /** The specialization constant of each axis that has one. */
    private final Map<ExecutionMode, Variable> specialisedAxes = new EnumMap<>(ExecutionMode.class);

    private boolean groupSizeSettled;
    private @Nullable Variable groupSize;
    private int stream = -1;

    public GlslModes(GlslContext context) {
        this.context = context;
    }

    void declare(GlslQualifiers qualifiers, boolean output, Origin origin) {
        List<StageMode> modes = new ArrayList<>();
        for (int i = 0; i < qualifiers.layout().size(); i++) {
            AttributeSyntax entry = qualifiers.layout().get(i);
            String name = GlslQualifiers.nameOf(entry);
            if (name.startsWith("xfb_")) {
                qualifiers.dropTransformFeedback(entry);
            } else if (name.equals("stream") && output) {
                stream = qualifiers.number(name);
            } else if (qualifiers.isLast(i)) {
                modes.add(mode(name, entry, qualifiers, output));
            }
        }
        if (!modes.isEmpty()) {
            context.declarations.add(new Decl.Modes(modes, origin));
        }
    }

    private StageMode mode(String name, AttributeSyntax entry, GlslQualifiers qualifiers, boolean output) {
        ExecutionMode kind = ExecutionMode.named(name);
        if (kind == null || !kind.isTakenBy(context.stage, output)) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    entry.origin(),
                    entry.name(),
                    "is not supported on this stage's " + (output ? "outputs" : "inputs"));
        }
        boolean isId = ExecutionMode.GROUP_SIZE_IDS.contains(kind);
        Expr value = kind.hasValue() ? qualifiers.value(entry) : null;
        if (value != null && !isId && kind != ExecutionMode.MAX_VERTICES && kind != ExecutionMode.MAX_PRIMITIVES) {
            GlslConversions.constant(value, "'" + name + "'", 1, Limits.COMPONENTS);
        }
        StageMode mode = new StageMode(kind, output, value, entry.origin());
        StageMode earlier = (output ? outputs : inputs).put(kind, mode);
        if (earlier != null && number(earlier) != number(mode)) {
            throw GlslCheckProblem.LAYOUT
                    .refuse(entry.origin(), name, "already has another value")
                    .noting("set here", earlier.origin());
        } else if (earlier == null && groupSizeSettled && (isId || ExecutionMode.GROUP_SIZE.contains(kind))) {
            throw GlslCheckProblem.LAYOUT.refuse(
                    entry.origin(), name, "must come before the first use of gl_WorkGroupSize");
        }
        return mode;
    }

    private static int number(StageMode mode) {
        return mode.value() == null ? 0 : (int) Constants.integer(mode.value()).orElseThrow();
    }

    /** The stream of outputs that state none, or -1. */
    int stream() {
        return stream;
    }

    /** The length of the stage's arrays of vertices or primitives, or {@link Type.Array#UNSIZED} while no layout has given it. */
    public int arrayLength(boolean output, boolean perPrimitive) {
        if (output) {
            StageMode vertices = outputs.get(
                    perPrimitive
                            ? ExecutionMode.MAX_PRIMITIVES
                            : context.stage == Stage.MESH ? ExecutionMode.MAX_VERTICES : ExecutionMode.VERTICES);
            return vertices == null ? Type.Array.UNSIZED : number(vertices);
        } else if (context.stage != Stage.GEOMETRY) {
            return GlslLimits.PATCH_VERTICES;
        }
        for (ExecutionMode kind : inputs.keySet()) {
            if (kind.vertices() > 0) {
                return kind.vertices();
            }
        }
        return Type.Array.UNSIZED;
    }

    /** The constant that stands for {@code gl_WorkGroupSize}, declared at its first use. */
    public Variable groupSize(Origin use) {
        context.requireStage("gl_WorkGroupSize", use, StageProperty.WORKGROUP::holdsFor);
        if (groupSize == null) {
            settleGroupSize();
            Origin origin = use.derived();
            List<Expr> axes = new ArrayList<>();
            for (ExecutionMode axis : ExecutionMode.GROUP_SIZE) {
                Variable specialised = specialisedAxes.get(axis);
                axes.add(
                        specialised == null
                                ? statedSize(axis, origin)
                                : Exprs.convert(Exprs.ref(specialised, origin), Type.UINT));
            }
            Expr value = new Expr.Construct(Types.vector(ScalarKind.UINT, 3), axes, false, origin);
            groupSize = new Variable(
                    "workGroupSize",
                    value.type(),
                    Variable.Storage.PRIVATE,
                    Set.of(Qualifier.CONST),
                    null,
                    Constants.evaluate(value),
                    origin);
            context.specialization.note(groupSize, value);
            // The first use may be in a branch that only some configurations take.
            Origin place = context.functions.currentOr(use);
            context.declarations.add(new Decl.Global(List.of(), groupSize, value, place.derived()));
        }
        return groupSize;
    }

    private Expr statedSize(ExecutionMode axis, Origin cause) {
        StageMode mode = inputs.get(axis);
        return mode == null || mode.value() == null
                ? Exprs.convert(Exprs.integer(1, cause), Type.UINT)
                : Exprs.convert(mode.value(), Type.UINT);
    }

    /** Gives each {@code local_size_x_id} its specialization constant, whose default is the stated size. */
    private void settleGroupSize() {
        if (groupSizeSettled) {
            return;
        }
        groupSizeSettled = true;
        Map<List<Long>, Variable> byIdAndDefault = new HashMap<>();
        for (int i = 0; i < 3; i++) {
            ExecutionMode axis = ExecutionMode.GROUP_SIZE.get(i);
            StageMode id = inputs.get(ExecutionMode.GROUP_SIZE_IDS.get(i));
            if (id == null) {
                continue;
            }
            Origin origin = id.origin().derived();
            long size = Constants.integer(statedSize(axis, origin)).orElseThrow();
            StageMode fixed = inputs.get(axis);
            Variable constant = context.specialization.declaredFor(id, fixed == null ? null : fixed.value());
            constant = constant != null ? constant : byIdAndDefault.get(List.of((long) number(id), size));
            if (constant == null) {
                String name = "groupSize" + "XYZ".charAt(i);
                Decl.Global made = context.specialization.declareFor(id, name, size);
                constant = made.variable();
                byIdAndDefault.put(List.of((long) number(id), size), constant);
                context.declarations.add(firstModes(), made);
            }
            specialisedAxes.put(axis, constant);
        }
    }

    private int firstModes() {
        int position = 0;
        while (position < context.declarations.size() && !(context.declarations.get(position) instanceof Decl.Modes)) {
            position++;
        }
        return position;
    }

    /** Once all is read, has each specialised axis take its size from its constant. */
    public void finish() {
        settleGroupSize();
        if (specialisedAxes.isEmpty()) {
            return;
        }
        context.declarations.replaceAll(
                declaration -> declaration instanceof Decl.Modes modes ? specialised(modes) : declaration);
        context.declarations.removeIf(declaration ->
                declaration instanceof Decl.Modes modes && modes.modes().isEmpty());
        followConstants();
    }

    /** Moves the settings below the constants that they now name. */
    private void followConstants() {
        int last = context.declarations.size() - 1;
        while (last >= 0
                && !specialisedAxes.containsValue(context.declarations.get(last).symbol())) {
            last--;
        }
        context.declarations.subList(0, last + 1).sort(Comparator.comparing(Decl.Modes.class::isInstance));
    }

    private Decl specialised(Decl.Modes declaration) {
        List<StageMode> modes = new ArrayList<>();
        for (StageMode mode : declaration.modes()) {
            int id = ExecutionMode.GROUP_SIZE_IDS.indexOf(mode.kind());
            ExecutionMode axis = id < 0 ? mode.kind() : ExecutionMode.GROUP_SIZE.get(id);
            Variable constant = specialisedAxes.get(axis);
            if (constant == null) {
                modes.add(mode);
            } else if (id >= 0) {
                modes.add(new StageMode(axis, false, Exprs.ref(constant, mode.origin()), mode.origin()));
            }
        }
        return new Decl.Modes(modes, declaration.origin());
    }
}
