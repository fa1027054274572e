package dev.atomport.internal.print;

import dev.atomport.internal.preprocess.Lexer;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Expr;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Stmt;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.Walker;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The names that a shader wishes for, and the built-in functions that it calls. */
final class NameSurvey extends Walker {
    final Set<String> wished = new HashSet<>();
    final Set<String> called = new HashSet<>();
    /** Every struct, blocks included, in order of appearance. */
    final Set<StructType> structs = new LinkedHashSet<>();

    @Override
    public void declaration(Decl declaration) {
        if (declaration.symbol() instanceof StructType struct) {
            type(struct);
        } else if (declaration.symbol() != null) {
            wished.add(declaration.symbol().name());
        }

        super.declaration(declaration);
    }

    @Override
    public void variable(Variable variable) {
        wished.add(variable.name());
        super.variable(variable);
    }

    @Override
    public void type(Type type) {
        if (type instanceof StructType struct && structs.add(struct)) {
            wished.add(struct.name());
            for (Field field : struct.fields()) {
                wished.add(field.name());
            }
            fields(struct);
        }
        super.type(type);
    }

    @Override
    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Verbatim helper) {
            List<String> tokens = Lexer.spellings(helper.lines());
            for (int i = 1; i < tokens.size(); i++) {
                if (tokens.get(i).equals("(")) {
                    called.add(tokens.get(i - 1));
                }
            }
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
