package dev.atomport.internal.reflect;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.atomport.Atomport;
import dev.atomport.Options;
import dev.atomport.Reflection;
import dev.atomport.Source;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReflectorTest {
    private static Reflection reflect(String text) {
        return Atomport.translate(Source.of("shader", text), Options.defaults())
                .reflection()
                .orElseThrow();
    }

    private static List<String> resources(Reflection reflection) {
        return reflection.resources().stream()
                .map(r -> r.name() + " " + r.kind() + " " + r.set() + "." + r.binding() + " x" + r.count() + " "
                        + r.counterBinding())
                .toList();
    }

    @Test
    void aCounterBelongsToItsBufferAndMembersKeepTheirOffsets() {
        Reflection reflection = reflect("""
                struct Item { float3 at; uint key; };
                AppendStructuredBuffer<Item> buffer : register(u0, space1);
                Texture2D images[4] : register(t2);
                [numthreads(4, 2, 1)] void main() { Item item = { images[1][uint2(0, 0)].xyz, 1 }; buffer.Append(item); }
                """);
        assertEquals(List.of(4, 2, 1), reflection.groupSize());
        assertEquals(
                List.of("buffer storage-buffer 1.0 x1 1", "images sampled-image 0.2 x4 -1"), resources(reflection));
        Reflection.Member items = reflection.resources().get(0).members().get(0);
        assertEquals(16, items.stride());
        assertEquals(
                new Reflection.Member("key", "uint", 12, 4, 0, List.of()),
                items.members().get(1));
    }

    @Test
    void whatThePortAddsIsListed() {
        Reflection reflection = reflect("""
                #version 450
                layout(binding = 0) uniform sampler2D image;
                layout(binding = 1) buffer B { vec4 v; } b;
                void main() { b.v = textureLod(image, vec2(gl_NumWorkGroups.xy), 0.0); }
                layout(local_size_x = 1) in;
                """);
        assertEquals(
                List.of("combined-sampler 0", "storage-buffer 1", "uniform-buffer 2"),
                reflection.resources().stream()
                        .map(r -> r.kind() + " " + r.binding())
                        .sorted()
                        .toList());
        assertEquals("image", reflection.resources().get(0).name());
    }
}
