package dev.atomport.internal.lower.hlsl.entry;

import dev.atomport.Stage;
import dev.atomport.internal.analysis.Effects;
import dev.atomport.internal.analysis.SideEffects;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Attribute;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Exprs;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.builtins.SystemValue;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gives the pipeline's functions their parameters and results, and other functions the interface variables that they need. */
@Contract(
        accepts = Form.SPELLED,
        removes = {Form.SYSTEM_VALUE, Form.STAGE_VARIABLE})
final class ConnectInterface extends StageAccess {
    private final Shader shader;

    private final StageUses uses;
    private final Phases phases;
    private final SideEffects sideEffects;
    private final List<Attribute> attributes;
    private final Map<FunctionSymbol, PromoteDeclarations> promotions = new HashMap<>();
    private final Set<Object> declared = new HashSet<>();
    private FunctionSymbol current;

    ConnectInterface(
            Shader shader,
            HlslInterface layout,
            StageUses uses,
            Primitive primitive,
            Phases phases,
            List<Attribute> attributes) {
        super(layout, shader.stage(), primitive, Form.FUNCTION, Form.MODES, Form.RETURN);
        this.shader = shader;

        this.uses = uses;
        this.phases = phases;
        this.sideEffects = new SideEffects(shader);
        this.attributes = attributes;
        this.current = shader.entry();
        for (Decl.Function function : shader.all(Decl.Function.class)) {
            if (phases.contains(function.symbol()) && function.body() != null) {
                PromoteDeclarations promoted = new PromoteDeclarations(function, layout, uses, sideEffects, shader);
                promoted.parameters.forEach(this::remember);
                promotions.put(function.symbol(), promoted);
            }
        }
    }

    @Override
    Expr container(InterfaceVariable interfaceVariable, Origin origin) {
        return new Expr.Ref(interfaceVariable.in(current, phases.contains(current)), origin);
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
            current = function.symbol();
            List<InterfaceVariable> needed = layout.interfaceVariables();
            needed.removeIf(interfaceVariable -> !interfaceVariable.reaches(function.symbol(), phases.calls()));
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

    private void declareStatic(InterfaceVariable interfaceVariable) {
        Variable shared = interfaceVariable.shared();
        if (shared != null && declared.add(interfaceVariable)) {
            emit(new Decl.Global(List.of(), shared, null, shared.origin().derived()));
        }
    }

    private Decl phase(Decl.Function function, Stmt.Block source) {
        Origin at = source.origin().derived();
        List<Stmt> body = new ArrayList<>();
        for (InterfaceVariable interfaceVariable : parametersOf(current)) {
            if (interfaceVariable.shared() != null && interfaceVariable.reaches(current, phases.calls())) {
                body.add(Exprs.assign(
                        container(interfaceVariable, at), Exprs.ref(interfaceVariable.parameterOf(current), at), at));
            }
        }
        List<Stmt> statements = source.statements();
        statements = statements.subList(promoted(current).parameters.size(), statements.size());
        InterfaceVariable result = resultOf(current);
        for (InterfaceVariable output : result == null ? layout.outputs : List.of(result)) {
            start(output, body, at);
        }
        body.addAll(statements(statements));
        if (result != null) {
            joinDeclaration(result.in(current, false), body);
            if (body.isEmpty() || !(body.get(body.size() - 1) instanceof Stmt.Return)) {
                body.add(new Stmt.Return(container(result, at), at));
            }
        }
        List<Attribute> own = current.equals(phases.entry()) ? attributes(attributes) : List.of();
        return new Decl.Function(own, function(current), new Stmt.Block(body, source.origin()), function.origin());
    }

    /** Declares a result where it is first assigned, if that is the first that is heard of it. */
    private void joinDeclaration(Variable result, List<Stmt> body) {
        int declaration = -1;
        for (int i = 0; i < body.size(); i++) {
            Stmt stmt = body.get(i);
            if (stmt instanceof Stmt.Declare declare && declare.variable().equals(result)) {
                declaration = i;
            } else if (declaration >= 0 && sideEffects.of(stmt).mentioned.contains(result)) {
                if (stmt instanceof Stmt.Evaluate evaluate
                        && evaluate.expression() instanceof Expr.Assign assign
                        && assign.op() == null
                        && assign.target() instanceof Expr.Ref target
                        && target.variable().equals(result)
                        && !sideEffects.of(assign.value()).mentioned.contains(result)) {
                    body.set(i, new Stmt.Declare(result, assign.value(), stmt.origin()));
                    body.remove(declaration);
                }
                return;
            }
        }
    }

    /** Declares an output, and zeroes what the shader never writes, since Direct3D wants every output written. */
    private void start(InterfaceVariable output, List<Stmt> body, Origin at) {
        declareStatic(output);
        if (output.shared() == null) {
            body.add(new Stmt.Declare(output.in(current, false), null, at));
        }
        Effects effects = sideEffects.of(current);
        layout.places.forEach((key, place) -> {
            if (!place.interfaceVariable().equals(output)) {
                return;
            }
            Expr target =
                    place.field() < 0 ? container(output, at) : Exprs.member(container(output, at), place.field());
            Object what = key.what() instanceof HlslInterface.UpperDistances upper ? upper.value() : key.what();

            int first = what.equals(key.what()) ? 0 : 4;
            int size = (int) Types.components(target.type());
            boolean written = what instanceof SystemValue value
                    ? effects.writtenOutputs.contains(value) && uses.assigns(value, first, first + size)
                    : effects.written.contains((Variable) what)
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
        InterfaceVariable result = stmt instanceof Stmt.Return ? resultOf(current) : null;
        return result == null
                ? super.statement(stmt)
                : new Stmt.Return(container(result, stmt.origin().derived()), stmt.origin());
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr result = super.expression(expr);
        if (expr instanceof Expr.Call source
                && result instanceof Expr.Call call
                && !threadedInto(source.function()).isEmpty()) {
            List<Expr> arguments = new ArrayList<>(call.arguments());
            threadedInto(source.function())
                    .forEach(interfaceVariable -> arguments.add(
                            container(interfaceVariable, expr.origin().derived())));
            return new Expr.Call(call.function(), arguments, call.origin());
        }
        return result;
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        if (phases.contains(function)) {
            List<Variable> parameters = new ArrayList<>();
            PromoteDeclarations promoted = promoted(function);
            List<InterfaceVariable> interfaceVariables = parametersOf(function);
            interfaceVariables.removeAll(promoted.replaced);
            interfaceVariables.forEach(interfaceVariable -> parameters.add(interfaceVariable.parameterOf(function)));
            int leading = (int) interfaceVariables.stream()
                    .filter(layout.declaredAlways::contains)
                    .count();
            parameters.addAll(leading, promoted.parameters.values());
            InterfaceVariable result = resultOf(function);
            return result == null
                    ? function.withSignature(Type.VOID, parameters)
                    : new FunctionSymbol(
                            function.name(), result.own.type(), parameters, result.own.io(), function.origin());
        }
        FunctionSymbol changed = super.changeFunction(function);
        List<Variable> parameters = new ArrayList<>(changed.parameters());
        threadedInto(function).forEach(interfaceVariable -> parameters.add(interfaceVariable.in(function, false)));
        return parameters.size() == changed.parameters().size()
                ? changed
                : changed.withSignature(changed.result(), parameters);
    }

    private List<InterfaceVariable> parametersOf(FunctionSymbol phase) {
        boolean entry = phase.equals(phases.entry());
        HlslInterface.Place invocation = layout.places.get(new HlslInterface.Key(SystemValue.INVOCATION_ID, false));
        List<InterfaceVariable> interfaceVariables = new ArrayList<>();
        for (InterfaceVariable interfaceVariable : layout.inputs) {
            boolean isInvocation =
                    invocation != null && invocation.interfaceVariable().equals(interfaceVariable);
            // A patch-constant function has no control point of its own.
            boolean wanted = (isInvocation && shader.stage() == Stage.HULL)
                    ? entry
                    : interfaceVariable.reaches(phase, phases.calls());
            if (wanted || (entry && layout.declaredAlways.contains(interfaceVariable))) {
                interfaceVariables.add(interfaceVariable);
            }
        }
        interfaceVariables.addAll(layout.streams);
        interfaceVariables.addAll(layout.meshArrays);
        return interfaceVariables;
    }

    private List<InterfaceVariable> threadedInto(FunctionSymbol function) {
        List<InterfaceVariable> interfaceVariables = layout.interfaceVariables();
        interfaceVariables.removeIf(interfaceVariable ->
                !interfaceVariable.isThreaded() || !interfaceVariable.reaches(function, phases.calls()));
        return interfaceVariables;
    }

    private @Nullable InterfaceVariable resultOf(FunctionSymbol function) {
        if (function.equals(phases.entry())) {
            return layout.outputs.isEmpty() || !layout.streams.isEmpty() ? null : layout.outputs.get(0);
        }
        return function.equals(phases.patch()) ? layout.patchOutput : null;
    }

    private PromoteDeclarations promoted(FunctionSymbol phase) {
        return Objects.requireNonNull(promotions.get(phase));
    }
}
