package dev.atomport.internal.print.hlsl;

import dev.atomport.internal.tree.Decl;
import dev.atomport.internal.tree.Shader;
import dev.atomport.internal.tree.TextureType;
import dev.atomport.internal.tree.Types;
import java.util.ArrayList;
import java.util.List;

/** DXC has subpass inputs only for SPIR-V. These macros make each a texture for Direct3D, which is read at the fragment's pixel. */
public final class SubpassMacros {
    public static final String LOAD = "LOAD_SUBPASS";
    public static final String LOAD_SAMPLE = "LOAD_SUBPASS_SAMPLE";

    private SubpassMacros() {}

    /** The lines that the port begins with, if it needs any. */
    static List<String> lines(Shader shader) {
        List<TextureType> inputs = new ArrayList<>();
        for (Decl.Resource resource : shader.all(Decl.Resource.class)) {
            if (Types.innermost(resource.variable().type()) instanceof TextureType input
                    && input.usage() == TextureType.Usage.SUBPASS) {
                inputs.add(input);
            }
        }
        if (inputs.isEmpty() || !shader.hasEntry()) {
            return List.of();
        }
        List<String> vulkan = new ArrayList<>(List.of("#ifdef __spirv__"));
        List<String> direct3d = new ArrayList<>(List.of("#else"));
        if (inputs.stream().anyMatch(input -> !input.multisampled())) {
            String head = "#define " + LOAD + "(attachment, pixel) ";
            vulkan.add(head + "attachment.SubpassLoad()");
            direct3d.addAll(List.of("#define SubpassInput Texture2D", head + "attachment[uint2(pixel)]"));
        }
        if (inputs.stream().anyMatch(TextureType::multisampled)) {
            String head = "#define " + LOAD_SAMPLE + "(attachment, pixel, index) ";
            vulkan.add(head + "attachment.SubpassLoad(index)");
            direct3d.addAll(
                    List.of("#define SubpassInputMS Texture2DMS", head + "attachment.Load(int2(pixel), index)"));
        }
        vulkan.addAll(direct3d);
        vulkan.add("#endif");
        return vulkan;
    }
}
