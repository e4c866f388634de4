package org.sismatch.cli.internal.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A JSON object with its fields in order. A value is a string, a number, a boolean, another object, or an {@code
 * Optional} or {@code Iterable} of values. What is absent or not finite is written as {@code null}.
 */
public final class JsonObject {
    private final Map<String, Object> fields = new LinkedHashMap<>();

    public JsonObject put(String name, Object value) {
        fields.put(name, value);
        return this;
    }

    /** A field's value, where "a.b" is the field b of the object a; an empty {@code Optional} if there is none. */
    Object get(String path) {
        int dot = path.indexOf('.');
        Object value = fields.getOrDefault(dot < 0 ? path : path.substring(0, dot), Optional.empty());
        return dot >= 0 && value instanceof JsonObject inner ? inner.get(path.substring(dot + 1)) : value;
    }

    JsonObject remove(String name) {
        fields.remove(name);
        return this;
    }

    @Override
    public String toString() {
        StringWriter text = new StringWriter();
        // Jackson's own writer of doubles gives the same digits on every JDK.
        JsonFactory factory = JsonFactory.builder()
                .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
                .build();
        try (JsonGenerator json = factory.createGenerator(text).useDefaultPrettyPrinter()) {
            write(this, json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private static void write(@Nullable Object value, JsonGenerator json) throws IOException {
        if (value == null || (value instanceof Double real && !Double.isFinite(real))) {
            json.writeNull();
        } else if (value instanceof JsonObject object) {
            json.writeStartObject();
            for (Map.Entry<String, Object> field : object.fields.entrySet()) {
                json.writeFieldName(field.getKey());
                write(field.getValue(), json);
            }
            json.writeEndObject();
        } else if (value instanceof Iterable<?> items) {
            json.writeStartArray();
            for (Object item : items) {
                write(item, json);
            }
            json.writeEndArray();
        } else if (value instanceof Optional<?> optional) {
            write(optional.orElse(null), json);
        } else {
            json.writeObject(value);
        }
    }
}
