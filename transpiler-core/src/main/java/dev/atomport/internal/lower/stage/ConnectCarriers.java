package dev.atomport.internal.lower.stage;

import dev.atomport.Stage;
import dev.atomport.internal.check.entry.Touches;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Routine;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.SystemValue;
import dev.atomport.internal.tree.Traits;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the pipeline's functions their parameters and results, and other functions the carriers that they need. */
final class ConnectCarriers extends StageAccess {
    private final Shader shader;

    private final StageUses uses;
    private final Phases phases;
    private final Touches touches;
    private final List<Attribute> attributes;
    private final Map<Routine, PromoteDeclarations> promotions = new HashMap<>();
    private final Set<Object> declared = new HashSet<>();
    private Routine current;

    ConnectCarriers(
            Shader shader,
            HlslInterface layout,
            StageUses uses,
            Primitive primitive,
            Phases phases,
            List<Attribute> attributes) {
        super(
                layout,
                shader.stage(),
                primitive,
                Traits.FUNCTION | Traits.MODES | (shader.stage() == Stage.COMPUTE ? 0 : Traits.RETURN));
        this.shader = shader;

        this.uses = uses;
        this.phases = phases;
        this.touches = phases.touches();
        this.attributes = attributes;
        this.current = shader.entry();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (phases.contains(function.routine()) && function.body() != null) {
                PromoteDeclarations promoted = new PromoteDeclarations(function, layout, uses, touches, shader);
                promoted.parameters.forEach(this::remember);
                promotions.put(function.routine(), promoted);
            }
        }
    }

    @Override
    Expr holder(Carrier carrier, Origin origin) {
        return new Expr.Ref(carrier.in(current, phases.contains(current)), origin);
    }

    @Override
    boolean inPatchPhase(Origin origin) {
        return phases.runsForPatch(current, origin);
    }

    @Override
    protected @Nullable Decl declaration(Decl declaration) {
        if (declaration instanceof Decl.Modes) {
            return null;
        } else if (declaration instanceof Decl.Global global && Varyings.isVarying(global.variable())) {
            declareStructs(global.variable());
            return null;
        } else if (declaration instanceof Decl.Function function) {
            current = function.routine();
            List<Carrier> needed = layout.carriers();
            needed.removeIf(carrier -> !carrier.reaches(function.routine(), touches));
            if (phases.contains(current) || !needed.isEmpty()) {
                declareStructs(null);
                needed.forEach(this::declareStatic);
            }
            if (phases.contains(current)) {
                return function.body() == null ? null : phase(function, function.body());
            }
        }
        return super.declaration(declaration);
    }

    /** A struct stands where its first variable stood; one without any, before the first function that may need it. */
    private void declareStructs(@Nullable Variable place) {
        for (HlslInterface.Placed struct : layout.structs) {
            if (Objects.equals(struct.first(), place)
                    && declared.add(struct.declaration().type())) {
                emit(struct.declaration());
            }
        }
    }

    private void declareStatic(Carrier carrier) {
        Variable shared = carrier.shared();
        if (shared != null && declared.add(carrier)) {
            emit(new Decl.Global(List.of(), shared, null, shared.origin().derived()));
        }
    }

    private Decl phase(Decl.Function function, Stmt.Block source) {
        Origin at = source.origin().derived();
        List<Stmt> body = new ArrayList<>();
        for (Carrier carrier : parametersOf(current)) {
            if (carrier.shared() != null && carrier.reaches(current, touches)) {
                body.add(Exprs.assign(holder(carrier, at), Exprs.ref(carrier.parameterOf(current), at), at));
            }
        }
        List<Stmt> statements = source.statements();
        statements = statements.subList(promoted(current).parameters.size(), statements.size());
        Carrier result = resultOf(current);
        for (Carrier output : result == null ? layout.outputs : List.of(result)) {
            start(output, body, at);
        }
        body.addAll(statements(statements));
        if (result != null) {
            joinDeclaration(result.in(current, false), body);
            if (body.isEmpty() || !(body.get(body.size() - 1) instanceof Stmt.Return)) {
                body.add(new Stmt.Return(holder(result, at), at));
            }
        }
        List<Attribute> own = current.equals(phases.entry()) ? attributes(attributes) : List.of();
        return new Decl.Function(own, routine(current), new Stmt.Block(body, source.origin()), function.origin());
    }

    /** Declares a result where it is first assigned, if that is the first that is heard of it. */
    private void joinDeclaration(Variable result, List<Stmt> body) {
        int declaration = -1;
        for (int i = 0; i < body.size(); i++) {
            Stmt stmt = body.get(i);
            if (stmt instanceof Stmt.Declare declare && declare.variable().equals(result)) {
                declaration = i;
            } else if (declaration >= 0 && touches.of(stmt).mentioned.contains(result)) {
                if (stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Assign assign
                        && assign.op() == null
                        && assign.target() instanceof Expr.Ref target
                        && target.variable().equals(result)
                        && !touches.of(Exprs.evaluate(assign.value())).mentioned.contains(result)) {
                    body.set(i, new Stmt.Declare(result, assign.value(), stmt.origin()));
                    body.remove(declaration);
                }
                return;
            }
        }
    }

    /** Declares an output, and zeroes what the shader never writes, since Direct3D wants every output written. */
    private void start(Carrier output, List<Stmt> body, Origin at) {
        declareStatic(output);
        if (output.shared() == null) {
            body.add(new Stmt.Declare(output.in(current, false), null, at));
        }
        Touches.Touched touched = touches.of(current);
        layout.places.forEach((key, place) -> {
            if (!place.carrier().equals(output)) {
                return;
            }
            Expr target = place.field() < 0 ? holder(output, at) : Exprs.member(holder(output, at), place.field());
            Object what = key.what() instanceof HlslInterface.UpperDistances upper ? upper.value() : key.what();

            int first = what.equals(key.what()) ? 0 : 4;
            int size = (int) Types.components(target.type());
            boolean written = what instanceof SystemValue value
                    ? touched.writtenOutputs.contains(value) && uses.assigns(value, first, first + size)
                    : touched.written.contains((Variable) what)
                            && Types.components(Varyings.valueType((Variable) what, shader.stage())) >= size;
            if (!written) {
                Expr zero =
                        new Expr.Convert(target.type(), Exprs.integer(0, at), target.type() instanceof Type.Array, at);
                body.add(Exprs.assign(target, zero, at));
            }
        });
    }

    @Override
    protected Stmt statement(Stmt stmt) {
        Carrier result = stmt instanceof Stmt.Return ? resultOf(current) : null;
        return result == null
                ? super.statement(stmt)
                : new Stmt.Return(holder(result, stmt.origin().derived()), stmt.origin());
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr result = super.expression(expr);
        if (expr instanceof Expr.Call source
                && result instanceof Expr.Call call
                && !threadedInto(source.routine()).isEmpty()) {
            List<Expr> arguments = new ArrayList<>(call.arguments());
            threadedInto(source.routine())
                    .forEach(carrier ->
                            arguments.add(holder(carrier, expr.origin().derived())));
            return new Expr.Call(call.routine(), arguments, call.origin());
        }
        return result;
    }

    @Override
    protected Routine changeRoutine(Routine routine) {
        if (phases.contains(routine)) {
            List<Variable> parameters = new ArrayList<>();
            PromoteDeclarations promoted = promoted(routine);
            List<Carrier> carriers = parametersOf(routine);
            carriers.removeAll(promoted.replaced);
            carriers.forEach(carrier -> parameters.add(carrier.parameterOf(routine)));
            int leading = (int)
                    carriers.stream().filter(layout.declaredAlways::contains).count();
            parameters.addAll(leading, promoted.parameters.values());
            Carrier result = resultOf(routine);
            return result == null
                    ? routine.withSignature(Type.VOID, parameters)
                    : new Routine(routine.name(), result.own.type(), parameters, result.own.io(), routine.origin());
        }
        Routine changed = super.changeRoutine(routine);
        List<Variable> parameters = new ArrayList<>(changed.parameters());
        threadedInto(routine).forEach(carrier -> parameters.add(carrier.in(routine, false)));
        return parameters.size() == changed.parameters().size()
                ? changed
                : changed.withSignature(changed.result(), parameters);
    }

    private List<Carrier> parametersOf(Routine phase) {
        boolean entry = phase.equals(phases.entry());
        HlslInterface.Place invocation = layout.places.get(new HlslInterface.Key(SystemValue.INVOCATION_ID, false));
        List<Carrier> carriers = new ArrayList<>();
        for (Carrier carrier : layout.inputs) {
            boolean isInvocation = invocation != null && invocation.carrier().equals(carrier);
            // A patch-constant function has no control point of its own.
            boolean wanted = (isInvocation && shader.stage() == Stage.HULL) ? entry : carrier.reaches(phase, touches);
            if (wanted || (entry && layout.declaredAlways.contains(carrier))) {
                carriers.add(carrier);
            }
        }
        carriers.addAll(layout.streams);
        return carriers;
    }

    private List<Carrier> threadedInto(Routine routine) {
        List<Carrier> carriers = layout.carriers();
        carriers.removeIf(carrier -> !carrier.isThreaded() || !carrier.reaches(routine, touches));
        return carriers;
    }

    private @Nullable Carrier resultOf(Routine routine) {
        if (routine.equals(phases.entry())) {
            return layout.outputs.isEmpty() || !layout.streams.isEmpty() ? null : layout.outputs.get(0);
        }
        return routine.equals(phases.patch()) ? layout.patchOutput : null;
    }

    private PromoteDeclarations promoted(Routine phase) {
        return Objects.requireNonNull(promotions.get(phase));
    }
}
