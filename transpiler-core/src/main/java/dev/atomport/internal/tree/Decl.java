package dev.atomport.internal.tree;

import dev.atomport.Diagnostic;
import dev.atomport.internal.source.Origin;
import dev.atomport.internal.tree.resources.Binding;
import dev.atomport.internal.tree.stages.StageMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A top-level declaration. A step may add one anywhere: before printing, each is moved up to precede its first use.
 */
public sealed interface Decl extends Node {
    Origin origin();

    /** What it declares, if anything. */
    default @Nullable Symbol symbol() {
        return null;
    }

    /** A struct. The members of a block have no declaration apart from their resource or variable. */
    record Struct(StructType type, Origin origin) implements Decl {
        @Override
        public StructType symbol() {
            return type;
        }

        @Override
        public long forms() {
            return type.forms();
        }
    }

    /**
     * A global other than a resource. A specialization constant has the attribute {@code vk::constant_id}. A stage
     * input or output whose struct has no declaration is a GLSL interface block.
     */
    record Global(
            List<Attribute> attributes,
            Variable variable,
            @Nullable Expr initialiser,
            Origin origin,
            long forms) implements Decl {
        public Global(List<Attribute> attributes, Variable variable, @Nullable Expr initialiser, Origin origin) {
            this(
                    attributes,
                    variable,
                    initialiser,
                    origin,
                    Forms.ofAttributes(attributes) | variable.forms() | Forms.of(initialiser));
        }

        @Override
        public Variable symbol() {
            return variable;
        }
    }

    /** A buffer, texture, sampler or atomic counter, or an array of them. */
    record Resource(Variable variable, Binding binding, Origin origin, long forms) implements Decl {
        public Resource(Variable variable, Binding binding, Origin origin) {
            this(
                    variable,
                    binding,
                    origin,
                    variable.forms()
                            | Forms.of(binding.writtenSet())
                            | Forms.of(binding.writtenNumber())
                            | Forms.of(binding.writtenOffset()));
        }

        @Override
        public Variable symbol() {
            return variable;
        }
    }

    /** A function, or its prototype if the body is null. The two share their symbol. */
    record Function(
            List<Attribute> attributes, FunctionSymbol symbol, Stmt.@Nullable Block body, Origin origin, long forms)
            implements Decl {
        public Function(List<Attribute> attributes, FunctionSymbol symbol, Stmt.@Nullable Block body, Origin origin) {
            this(attributes, symbol, body, origin, Forms.ofAttributes(attributes) | symbol.forms() | Forms.of(body));
        }

        /** The same definition, whose body first runs these statements. */
        public Function beginningWith(List<Stmt> first) {
            Stmt.Block own = Objects.requireNonNull(body);
            List<Stmt> statements = new ArrayList<>(first);
            statements.addAll(own.statements());
            return new Function(attributes, symbol, new Stmt.Block(statements, own.origin()), origin);
        }
    }

    /** Settings of the entry point: one GLSL {@code layout(...) in;}, or what HLSL's attributes said. */
    record Modes(List<StageMode> modes, Origin origin) implements Decl {

        @Override
        public long forms() {
            return Form.MODES.bits | Forms.ofModes(modes);
        }
    }

    /** Text for the reader, printed as a comment: a root signature, for one. */
    record Remark(String text, Origin origin) implements Decl {
        /** Whether it is about the constants that were added with it, of which this is the last. */
        public boolean isAbout(@Nullable Decl previous) {
            return previous instanceof Global
                    && !previous.origin().exact()
                    && previous.origin().first().index() == origin.first().index();
        }

        @Override
        public long forms() {
            return Forms.NODE;
        }
    }

    /**
     * What stands in for a declaration that cannot be ported. It is an error if the entry point reaches it, and is left
     * out with a warning otherwise.
     */
    record Refused(Symbol symbol, List<Diagnostic> reasons, Origin origin) implements Decl {

        @Override
        public long forms() {
            return Form.REFUSED.bits | symbol.forms();
        }
    }
}
