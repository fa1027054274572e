package dev.atomport.internal.inspect;

import dev.atomport.internal.layout.Layout;
import dev.atomport.internal.source.Span;
import dev.atomport.internal.source.Token;
import dev.atomport.internal.tree.BufferType;
import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Field;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.StructType;
import dev.atomport.internal.tree.Type;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Where the members of a module's buffers lie, by the places of their declarations. */
final class MemberOffsets {
    private static final int MOST_PLACES = 8;

    /** The members whose names one macro pastes share a place. */
    private record Member(Place place, String name) {}

    private final Map<Member, List<String>> sentences = new HashMap<>();

    void add(Shader shader) {
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (Types.innermost(resource.variable().type()) instanceof BufferType buffer) {
                add(Layout.of(buffer), resource.variable().name(), 0);
            }
        }
    }

    List<String> of(Span declaration, String name) {
        return sentences.getOrDefault(new Member(Place.of(declaration), name), List.of());
    }

    private void add(Layout layout, String path, long start) {
        if (layout.type() instanceof Type.Array) {
            add(layout.parts().get(0), path + "[0]", start);
        } else if (layout.type() instanceof StructType struct) {
            for (int i = 0; i < struct.fields().size(); i++) {
                Field field = struct.fields().get(i);
                Layout part = layout.parts().get(i);
                long offset = start + layout.offsets().get(i);
                Token name = field.origin().last();
                List<String> said = sentences.computeIfAbsent(
                        new Member(Place.of(Place.spellingOf(name)), name.text()), unused -> new ArrayList<>());
                if (said.size() < MOST_PLACES) {
                    said.add("`" + path + "." + field.name() + "` is at byte offset " + offset
                            + (part.size() == 0 ? "" : ", with size " + part.size())
                            + (part.stride() == 0
                                    ? ""
                                    : (part.size() == 0 ? ", with" : " and") + " stride " + part.stride())
                            + ".");
                }
                add(part, path + "." + field.name(), offset);
            }
        }
    }
}
