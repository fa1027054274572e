package dev.atomport.internal.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.atomport.internal.emulator.host.Extent;
import dev.atomport.internal.emulator.host.ImageShape;
import dev.atomport.internal.emulator.host.Resource;
import dev.atomport.internal.emulator.host.TexelFormat;
import dev.atomport.internal.ir.ResourceSlot;
import dev.atomport.internal.ir.StageVariable;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes a workload as a job that gives the same run again. */
public final class JobWriter {
    private final Workload workload;
    private final String stem;
    private final Map<String, byte[]> files = new LinkedHashMap<>();
    private final JsonGenerator json;

    private JobWriter(Workload workload, String stem, JsonGenerator json) {
        this.workload = workload;
        this.stem = stem;
        this.json = json;
    }

    /** The files of the job by name, with {@code STEM.json} last. They belong in one directory. */
    public static Map<String, byte[]> write(Workload workload, String stem, String description) {
        StringWriter text = new StringWriter();
        Map<String, byte[]> files;
        try (JsonGenerator json = new JsonFactory().createGenerator(text).useDefaultPrettyPrinter()) {
            JobWriter writer = new JobWriter(workload, stem, json);
            writer.job(description);
            files = writer.files;
        } catch (IOException e) {
            throw new UncheckedIOException("writing to memory", e);
        }
        files.put(stem + ".json", (text + "\n").getBytes(StandardCharsets.UTF_8));
        return files;
    }

    private void job(String description) throws IOException {
        json.writeStartObject();
        boolean addresses = workload.memories().stream()
                .anyMatch(memory -> memory.resource().pointee() != null);
        json.writeNumberField("version", addresses ? JobReader.VERSION : 1);
        json.writeStringField("description", description);
        json.writeNumberField("subgroupSize", workload.subgroupSize());
        json.writeNumberField("seed", workload.seed());
        json.writeNumberField("stepBudget", workload.stepBudget());
        if (workload.constants() != null) {
            json.writeFieldName("constants");
            copy(workload.constants().written());
        }
        json.writeArrayFieldStart("resources");
        for (HostMemory memory : workload.memories()) {
            if (memory.parameter() != null && !memory.parameter().isPointee()) {
                resource(memory, memory.parameter());
            } else if (memory.resource().pointee() != null) {
                pointee(memory);
            }
        }
        json.writeEndArray();
        json.writeArrayFieldStart("dispatches");
        for (Workload.Pass pass : workload.passes()) {
            json.writeStartObject();
            extent("groups", pass.groups());
            if (!pass.updates().isEmpty()) {
                updates(pass.updates());
            }
            json.writeEndObject();
        }
        json.writeEndArray();
        json.writeEndObject();
    }

    /** The addresses in the files stay right, since they follow from the order of the buffers that have one. */
    private void pointee(HostMemory memory) throws IOException {
        json.writeStartObject();
        json.writeStringField("name", memory.name());
        json.writeStringField("kind", ResourceSlot.Kind.BUFFER_REFERENCE.spelling());
        json.writeStringField("file", file(memory.resource().bytes()));
        json.writeEndObject();
    }

    private void resource(HostMemory memory, ShaderParameter parameter) throws IOException {
        StageVariable port = parameter.port();
        if (port != null && port.output()) {
            return;
        }
        json.writeStartObject();
        json.writeStringField("name", port == null ? memory.name() : port.name());
        if (port == null) {
            json.writeStringField("kind", parameter.slot().kind().spelling());
        }
        if (port == null && !parameter.is(ResourceSlot.Kind.PUSH_CONSTANTS)) {
            json.writeNumberField("set", parameter.slot().set());
            json.writeNumberField("binding", parameter.slot().binding());
        }
        if (memory.element() > 0) {
            json.writeNumberField("element", memory.element());
        }
        if (memory.resource().pointee() != null) {
            json.writeBooleanField("addressed", true);
        }
        image(memory.resource(), parameter);
        json.writeStringField("file", file(memory.resource().bytes()));
        json.writeEndObject();
    }

    private void image(Resource resource, ShaderParameter parameter) throws IOException {
        TexelFormat format = resource.format();
        ImageShape shape = resource.shape();
        if (format != null) {
            json.writeStringField("format", format.spelling());
        }
        if (shape != null && !parameter.isTexelBuffer()) {
            json.writeStringField("view", shape.view().spelling());
            extent("size", new Extent(shape.width(), shape.height(), shape.depth()));
            json.writeNumberField("levels", shape.levels());
            json.writeNumberField("samples", shape.samples());
        }
        if (parameter.is(ResourceSlot.Kind.SAMPLER) || parameter.is(ResourceSlot.Kind.COMBINED_SAMPLER)) {
            json.writeObjectFieldStart("sampler");
            json.writeBooleanField("linear", resource.sampler().linear());
            json.writeStringField(
                    "address", JobWords.spelling(resource.sampler().address()));
            json.writeStringField(
                    "comparison", JobWords.spelling(resource.sampler().comparison()));
            json.writeEndObject();
        }
    }

    private void updates(List<Workload.Overlay> updates) throws IOException {
        json.writeArrayFieldStart("update");
        for (Workload.Overlay update : updates) {
            json.writeStartObject();
            json.writeStringField(
                    "name", workload.memories().get(update.memory()).name());
            data(update.data());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    /** An update leaves the rest of its resource as the dispatch before left it, so it cannot be written as bytes. */
    private void data(JobData data) throws IOException {
        if (data.values() instanceof JobData.Verbatim verbatim) {
            json.writeStringField("file", file(verbatim.bytes()));
        }
        JsonValue.Entries written = (JsonValue.Entries) data.written();
        for (JsonValue.Entry entry : written.entries().values()) {
            String key = entry.key().text();
            if (JobDataReader.MEMBER_KEYS.contains(key) || key.equals("type")) {
                json.writeFieldName(key);
                copy(entry.value());
            }
        }
    }

    private void copy(JsonValue value) throws IOException {
        if (value instanceof JsonValue.Entries object) {
            json.writeStartObject();
            for (JsonValue.Entry entry : object.entries().values()) {
                json.writeFieldName(entry.key().text());
                copy(entry.value());
            }
            json.writeEndObject();
        } else if (value instanceof JsonValue.Items list) {
            json.writeStartArray();
            for (JsonValue item : list.items()) {
                copy(item);
            }
            json.writeEndArray();
        } else if (value instanceof JsonValue.Decimal number) {
            json.writeNumber(number.text());
        } else if (value instanceof JsonValue.Text text) {
            json.writeString(text.text());
        } else {
            json.writeBoolean(((JsonValue.Truth) value).value());
        }
    }

    private void extent(String key, Extent extent) throws IOException {
        json.writeFieldName(key);
        json.writeArray(new int[] {extent.x(), extent.y(), extent.z()}, 0, 3);
    }

    private String file(byte[] bytes) {
        String name = stem + "." + files.size() + ".bin";
        files.put(name, bytes);
        return name;
    }
}
