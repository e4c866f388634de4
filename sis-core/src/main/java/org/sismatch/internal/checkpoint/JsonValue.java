package org.sismatch.internal.checkpoint;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A JSON value: an object, an array, a string or an int. Longs and doubles are kept in strings, the doubles in
 * hexadecimal, so that no reader rounds them. Asking for what is not there throws an unchecked exception.
 */
record JsonValue(Object value) {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxStringLength(Integer.MAX_VALUE)
                    .build())
            .build();

    private record Fields(Map<String, JsonValue> byName) {}

    private record Items(List<JsonValue> list) {}

    static JsonValue object() {
        return new JsonValue(new Fields(new LinkedHashMap<>()));
    }

    static JsonValue of(String text) {
        return new JsonValue(text);
    }

    static JsonValue of(int number) {
        return new JsonValue(number);
    }

    static JsonValue of(long number) {
        return of(Long.toString(number));
    }

    static JsonValue of(double number) {
        return of(Double.toHexString(number));
    }

    static JsonValue of(Stream<JsonValue> items) {
        return new JsonValue(new Items(items.toList()));
    }

    static JsonValue parse(InputStream in) throws IOException {
        try (JsonParser parser = JSON.createParser(in)) {
            parser.nextToken();
            JsonValue root = read(parser);
            if (parser.nextToken() != null) {
                throw new IllegalArgumentException("more follows the end");
            }
            return root;
        }
    }

    JsonValue put(String name, JsonValue field) {
        fields().put(name, field);
        return this;
    }

    Map<String, JsonValue> fields() {
        return ((Fields) value).byName();
    }

    Optional<JsonValue> find(String name) {
        return Optional.ofNullable(fields().get(name));
    }

    JsonValue get(String name) {
        return find(name).orElseThrow();
    }

    Stream<JsonValue> items() {
        return ((Items) value).list().stream();
    }

    String asText() {
        return (String) value;
    }

    int asInt() {
        return (Integer) value;
    }

    long asLong() {
        return Long.parseLong(asText());
    }

    double asDouble() {
        return Double.parseDouble(asText());
    }

    /** The JSON text. Its canonical form has sorted fields and no spaces, so that the layout of a file is free. */
    String text(boolean canonical) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = JSON.createGenerator(text)) {
            write(canonical ? json : json.useDefaultPrettyPrinter(), canonical);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return text.toString();
    }

    private void write(JsonGenerator json, boolean sorted) throws IOException {
        if (value instanceof Fields object) {
            json.writeStartObject();
            for (Map.Entry<String, JsonValue> field :
                    (sorted ? new TreeMap<>(object.byName()) : object.byName()).entrySet()) {
                json.writeFieldName(field.getKey());
                field.getValue().write(json, sorted);
            }
            json.writeEndObject();
        } else if (value instanceof Items array) {
            json.writeStartArray();
            for (JsonValue item : array.list()) {
                item.write(json, sorted);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value);
        }
    }

    private static JsonValue read(JsonParser parser) throws IOException {
        if (parser.hasToken(JsonToken.START_OBJECT)) {
            JsonValue object = object();
            while (parser.nextToken() != JsonToken.END_OBJECT) {
                String name = parser.currentName();
                parser.nextToken();
                object.put(name, read(parser));
            }
            return object;
        }
        if (parser.hasToken(JsonToken.START_ARRAY)) {
            List<JsonValue> items = new ArrayList<>();
            while (parser.nextToken() != JsonToken.END_ARRAY) {
                items.add(read(parser));
            }
            return new JsonValue(new Items(items));
        }
        if (parser.hasToken(JsonToken.VALUE_STRING)) {
            return of(parser.getText());
        }
        // A value that no checkpoint of this version holds must not hide the version.
        return parser.hasToken(JsonToken.VALUE_NUMBER_INT) && parser.getNumberType() == JsonParser.NumberType.INT
                ? of(parser.getIntValue())
                : new JsonValue(false);
    }
}
