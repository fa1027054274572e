package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Replaces each built-in for which the target has a helper by a call of it, and declares that helper once.
 *
 * <pre>
 * inverse(m)   becomes   float2x2 inverse(float2x2 m) { ... }  and  inverse(m)
 * </pre>
 */
@Contract(accepts = {Form.SPELLED, Form.LINEAR_ALGEBRA})
public final class InstantiateHelpers extends Rewriter {
    private final HelperLibrary library;
    private final Map<List<Object>, FunctionSymbol> declared = new HashMap<>();

    private InstantiateHelpers(HelperLibrary library) {
        super(Form.INTRINSIC);
        this.library = library;
    }

    public static Shader run(Shader shader, HelperLibrary library) {
        return new InstantiateHelpers(library).rewrite(shader);
    }

    @Override
    protected Expr expression(Expr expr) {
        Expr rewritten = super.expression(expr);
        if (!(rewritten instanceof Expr.Intrinsic call)) {
            return rewritten;
        }
        List<Type> types = new ArrayList<>();
        for (Expr argument : call.arguments()) {
            types.add(argument.type());
        }
        HelperLibrary.Helper helper = library.find(call.builtin(), types, call.type());
        if (helper == null) {
            return call;
        }
        assert HelperNames.mayBeHelper(helper.name()) : "HelperNames lacks " + helper.name();
        List<Object> key = List.of(helper, types, call.type());
        FunctionSymbol function = declared.get(key);
        if (function == null) {
            function = declare(helper, call, types);
            declared.put(key, function);
        }
        return new Expr.Call(function, call.arguments(), call.origin());
    }

    private FunctionSymbol declare(HelperLibrary.Helper helper, Expr.Intrinsic call, List<Type> types) {
        Origin cause = call.origin().derived();
        List<Variable> parameters = new ArrayList<>();
        for (int i = 0; i < types.size(); i++) {
            Variable.Storage storage =
                    call.builtin().writesArgument(i) ? Variable.Storage.OUT_PARAMETER : Variable.Storage.IN_PARAMETER;
            parameters.add(new Variable(helper.parameters().get(i), types.get(i), storage, cause));
        }
        FunctionSymbol function = new FunctionSymbol(helper.name(), call.type(), parameters, null, cause);
        Stmt.Block body = new Stmt.Block(List.of(new Stmt.Verbatim(helper.body(), cause)), cause);
        emit(new Decl.Function(List.of(), function, body, cause));
        return function;
    }
}
