package dev.atomport.internal.lower.polyfills;

import dev.atomport.internal.tree.Contract;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Type;
import java.util.List;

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
    private final WrittenHelpers helpers = new WrittenHelpers(this::emit);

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
        List<Type> types = call.arguments().stream().map(Expr::type).toList();
        HelperLibrary.Helper helper = library.find(call.builtin(), types, call.type());
        if (helper == null) {
            return call;
        }
        assert HelperNames.mayBeHelper(helper.name()) : "HelperNames lacks " + helper.name();
        return helpers.call(helper, call.arguments(), call.builtin()::writesArgument, call.type(), call.origin());
    }
}
