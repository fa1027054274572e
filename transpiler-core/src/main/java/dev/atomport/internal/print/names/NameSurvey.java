package dev.atomport.internal.print.names;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Walker;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;

/** The structs that a shader has, and the built-in functions that it calls. */
final class NameSurvey extends Walker {
    final Set<String> called = new HashSet<>();
    /** Every struct, blocks included, in order of appearance. */
    final Set<StructType> structs = new LinkedHashSet<>();

    NameSurvey() {
        super(Form.SPELLED);
    }

    /** A struct that a function mentions is either declared or a global's. */
    void survey(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            if (declaration instanceof Decl.Struct struct) {
                type(struct.type());
            } else if (!(declaration instanceof Decl.Function) || declaration.holds(Form.SPELLED)) {
                declaration(declaration);
            }
        }
    }

    @Override
    public void type(Type type) {
        if (type instanceof StructType struct && structs.add(struct)) {
            fields(struct);
        }
        super.type(type);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Verbatim helper) {
            called.addAll(helper.calls());
        }
        super.statement(stmt);
    }

    @Override
    public void expression(Expr expr) {
        if (expr instanceof Expr.Spelled call && call.receiver() == null) {
            called.add(call.name());
        }
        super.expression(expr);
    }
}
