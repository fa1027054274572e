package dev.atomport.internal.stage.payloads;

import dev.atomport.internal.analysis.Uses;
import dev.atomport.internal.source.StageProperty;
import dev.atomport.internal.stage.EntryProblem;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A library may declare a shader record for each entry point, and GLSL only one. The others are refused, and so left out. */
final class KeepOneShaderRecord {
    private KeepOneShaderRecord() {}

    static Shader run(Shader shader) {
        List<Decl.Resource> records = shader.all(Decl.Resource.class);
        records.removeIf(resource -> !(resource.variable().type() instanceof BufferType buffer
                && buffer.kind() == BufferType.Kind.SHADER_RECORD));
        boolean hasRecord = StageProperty.RAY_PIPELINE.holdsFor(shader.stage());
        if (records.size() <= (hasRecord ? 1 : 0)) {
            return shader;
        }
        Set<Symbol> reached = new Uses(shader).reachable().keySet();
        Decl kept = records.stream()
                .filter(record -> hasRecord && reached.contains(record.variable()))
                .findFirst()
                .orElse(null);
        List<Decl> declarations = new ArrayList<>(shader.declarations());
        declarations.replaceAll(declaration ->
                declaration instanceof Decl.Resource record && records.contains(record) && !record.equals(kept)
                        ? new Decl.Refused(
                                record.variable(),
                                List.of(EntryProblem.OTHER_SHADER_RECORD.at(
                                        record.variable().origin())),
                                record.origin())
                        : declaration);
        return shader.withDeclarations(declarations);
    }
}
