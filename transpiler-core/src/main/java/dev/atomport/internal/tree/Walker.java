package dev.atomport.internal.tree;

import dev.atomport.internal.tree.stages.StageMode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Visits every node, or each that has one of the {@link Form}s that concern it. An override calls its super method to go on
 * into the node's children.
 */
public abstract class Walker {
    private final long concerns;

    /** Takes the forms that it has work for; with none, it is shown everything. */
    protected Walker(Form... concerns) {
        this.concerns = Skipping.shown(concerns);
    }

    public final void shader(Shader shader) {
        if ((shader.forms() & concerns) == 0) {
            return;
        }
        for (Decl declaration : shader.declarations()) {
            if ((declaration.forms() & concerns) != 0) {
                declaration(declaration);
            }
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
            optional(resource.binding().writtenOffset());
            variable(resource.variable());
        } else if (declaration instanceof Decl.Function function) {
            attributes(function.attributes());
            type(function.symbol().result());
            for (Variable parameter : function.symbol().parameters()) {
                variable(parameter);
            }
            if (function.body() != null) {
                visit(function.body());
            }
        } else if (declaration instanceof Decl.Modes modes) {
            for (StageMode mode : modes.modes()) {
                optional(mode.value());
            }
        }
    }

    public void statement(Stmt stmt) {
        if (stmt instanceof Stmt.Evaluate evaluate) {
            visit(evaluate.expression());
        } else if (stmt instanceof Stmt.Declare declare) {
            optional(declare.initialiser());
            variable(declare.variable());
        } else if (stmt instanceof Stmt.Block block) {
            statements(block.statements());
        } else if (stmt instanceof Stmt.If test) {
            attributes(test.attributes());
            visit(test.condition());
            visit(test.then());
            if (test.otherwise() != null) {
                visit(test.otherwise());
            }
        } else {
            attributes(Trees.attributes(stmt));
            expressions(Trees.expressions(stmt));
            statements(Trees.statements(stmt));
        }
    }

    public void expression(Expr expr) {
        if (expr instanceof Expr.Ref || expr instanceof Expr.Literal) {
            return;
        } else if (expr instanceof Expr.Binary binary) {
            visit(binary.left());
            visit(binary.right());
            return;
        } else if (expr instanceof Expr.Index index) {
            visit(index.base());
            visit(index.index());
            return;
        } else if (expr instanceof Expr.Member member) {
            visit(member.base());
            return;
        } else if (expr instanceof Expr.Sequence sequence) {
            statements(sequence.statements());
        } else if (expr instanceof Expr.Convert || expr instanceof Expr.Construct || expr instanceof Expr.Raw) {
            type(expr.type());
        } else if (expr instanceof Expr.Spelled spelled && spelled.typeArgument() != null) {
            type(spelled.typeArgument());
        }
        expressions(Trees.operands(expr));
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
        for (int i = 0; i < attributes.size(); i++) {
            expressions(attributes.get(i).arguments());
        }
    }

    private void statements(List<Stmt> statements) {
        for (int i = 0; i < statements.size(); i++) {
            visit(statements.get(i));
        }
    }

    private void expressions(List<Expr> expressions) {
        for (int i = 0; i < expressions.size(); i++) {
            visit(expressions.get(i));
        }
    }

    private void visit(Stmt stmt) {
        if ((stmt.forms() & concerns) != 0) {
            statement(stmt);
        }
    }

    /** Goes into an expression, if anything in it is of concern. */
    protected final void visit(Expr expr) {
        if ((expr.forms() & concerns) != 0) {
            expression(expr);
        }
    }

    private void optional(@Nullable Expr expr) {
        if (expr != null) {
            visit(expr);
        }
    }
}
