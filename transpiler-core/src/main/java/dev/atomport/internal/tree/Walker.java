package dev.atomport.internal.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Visits every node. An override calls its super method to go on into the node's children. */
public abstract class Walker {
    public final void shader(Shader shader) {
        for (Decl declaration : shader.declarations()) {
            declaration(declaration);
        }
    }

    public void declaration(Decl declaration) {
        if (declaration instanceof Decl.Struct struct) {
            fields(struct.type());
        } else if (declaration instanceof Decl.Global global) {
            attributes(global.attributes());
            optional(global.initialiser());
            variable(global.variable());
        } else if (declaration instanceof Decl.Resource resource) {
            optional(resource.binding().writtenSet());
            optional(resource.binding().writtenNumber());
            variable(resource.variable());
        } else if (declaration instanceof Decl.Function function) {
            attributes(function.attributes());
            type(function.routine().result());
            for (Variable parameter : function.routine().parameters()) {
                variable(parameter);
            }
            if (function.body() != null) {
                statement(function.body());
            }
        } else if (declaration instanceof Decl.Modes modes) {
            for (StageMode mode : modes.modes()) {
                optional(mode.value());
            }
        }
    }

    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate) {
            expression(evaluate.expression());
            return;
        }
        attributes(Trees.attributes(stmt));
        for (Expr expr : Trees.expressions(stmt)) {
            expression(expr);
        }
        if (stmt instanceof Stmt.Declare declare) {
            variable(declare.variable());
        }
        for (Stmt child : Trees.statements(stmt)) {
            statement(child);
        }
    }

    public void expression(Expr expr) {
        if (expr instanceof Expr.Ref || expr instanceof Expr.Literal) {
            return;
        } else if (expr instanceof Expr.Binary binary) {
            expression(binary.left());
            expression(binary.right());
            return;
        } else if (expr instanceof Expr.Sequence sequence) {
            for (Stmt stmt : sequence.statements()) {
                statement(stmt);
            }
        } else if (expr instanceof Expr.Convert || expr instanceof Expr.Construct || expr instanceof Expr.Raw) {
            type(expr.type());
        } else if (expr instanceof Expr.Spelled spelled && spelled.typeArgument() != null) {
            type(spelled.typeArgument());
        }
        List<Expr> operands = Trees.operands(expr);
        for (int i = 0; i < operands.size(); i++) {
            expression(operands.get(i));
        }
    }

    /** A variable where it is declared. */
    public void variable(Variable variable) {
        type(variable.type());
    }

    /** A type where the port may spell it. A struct's fields are not entered; see {@link #fields}. */
    public void type(Type type) {
        if (type instanceof Type.Array array) {
            optional(array.written());
            type(array.element());
        } else if (type instanceof BufferType buffer) {
            type(buffer.content());
        } else if (type instanceof Type.Patch patch) {
            type(patch.points());
        } else if (type instanceof Type.Stream stream) {
            type(stream.element());
        }
    }

    /** Visits the types of a struct's fields. It is called for a {@link Decl.Struct}, but not for a block. */
    public final void fields(StructType struct) {
        for (Field field : struct.fields()) {
            type(field.type());
        }
    }

    private void attributes(List<Attribute> attributes) {
        for (Attribute attribute : attributes) {
            for (Expr argument : attribute.arguments()) {
                expression(argument);
            }
        }
    }

    private void optional(@Nullable Expr expr) {
        if (expr != null) {
            expression(expr);
        }
    }
}
