package dev.atomport.internal.stage.normalise;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Form;
import dev.atomport.internal.tree.FunctionSymbol;
import dev.atomport.internal.tree.Qualifier;
import dev.atomport.internal.tree.Rewriter;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Symbol;
import dev.atomport.internal.tree.Variable;
import dev.atomport.internal.tree.stages.StageIo;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Takes semantics and interpolation off the fields, parameters and results that are left, where they no longer mean
 * anything, and gives way to the entry point's name.
 *
 * <p>{@code float4 main(nointerpolation float c : C) : SV_Target}, if it is not the entry, becomes {@code float4 mainBody(float c)}.
 */
final class ForgetSemantics extends Rewriter {
    private final @Nullable FunctionSymbol entry;

    private ForgetSemantics(@Nullable FunctionSymbol entry) {
        this.entry = entry;
    }

    static Shader run(Shader shader) {
        boolean needed = shader.needs(Form.QUALIFIED);
        for (Decl declaration : shader.declarations()) {
            needed = needed || isAffected(declaration.symbol(), shader.entryFunction());
        }
        return needed ? new ForgetSemantics(shader.entryFunction()).rewrite(shader) : shader;
    }

    private static boolean isAffected(@Nullable Symbol symbol, @Nullable FunctionSymbol entry) {
        boolean affected = false;
        if (symbol instanceof StructType struct) {
            for (Field field : struct.fields()) {
                affected |= field.io() != null;
            }
        } else if (symbol instanceof FunctionSymbol function) {
            affected = function.resultIo() != null || clashes(function, entry);
            for (Variable parameter : function.parameters()) {
                affected |= parameter.io() != null;
            }
        }
        return affected;
    }

    private static boolean clashes(FunctionSymbol function, @Nullable FunctionSymbol entry) {
        return function.name().equals("main") && !function.equals(entry);
    }

    @Override
    protected StructType changeStruct(StructType struct) {
        StructType changed = super.changeStruct(struct);
        List<Field> fields = new ArrayList<>();
        boolean same = true;
        for (Field field : changed.fields()) {
            boolean plain = isPlain(field.io(), field.qualifiers());
            fields.add(plain ? field : field.withIo(null).withQualifiers(plain(field.qualifiers())));
            same &= plain;
        }
        return same ? changed : changed.withFields(fields);
    }

    @Override
    protected Variable changeVariable(Variable variable) {
        Variable changed = super.changeVariable(variable);
        return variable.storage().isGlobal() || isPlain(variable.io(), variable.qualifiers())
                ? changed
                : changed.withIo(null).withQualifiers(plain(variable.qualifiers()));
    }

    @Override
    protected FunctionSymbol changeFunction(FunctionSymbol function) {
        FunctionSymbol changed = super.changeFunction(function);
        boolean clashes = clashes(function, entry);
        return clashes || function.resultIo() != null
                ? new FunctionSymbol(
                        clashes ? "mainBody" : function.name(),
                        changed.result(),
                        changed.parameters(),
                        null,
                        function.origin())
                : changed;
    }

    private static boolean isPlain(@Nullable StageIo io, Set<Qualifier> qualifiers) {
        return io == null && Collections.disjoint(qualifiers, NormaliseEntry.INTERPOLATION);
    }

    private static Set<Qualifier> plain(Set<Qualifier> qualifiers) {
        Set<Qualifier> rest = new HashSet<>(qualifiers);
        rest.removeAll(NormaliseEntry.INTERPOLATION);
        return rest;
    }
}
