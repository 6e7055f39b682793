package org.loadevents.knimetests;

import static org.loadevents.tables.columns.Layout.ABSENT;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.xml.sax.SAXException;

/** KNIME's saved settings: a tree of keys with a typed value at each leaf. A branch has the type "config". */
record Config(String type, String value, Map<String, Config> children) {
    private static final Config ABSENT = new Config("", "", Map.of());

    static Config read(Path xml) {
        try {
            return of(DocumentBuilderFactory.newInstance()
                    .newDocumentBuilder()
                    .parse(xml.toFile())
                    .getDocumentElement());
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError("Cannot read " + xml, e);
        }
    }

    /** What is under keys joined by slashes; empty if nothing is. */
    Config at(String path) {
        String[] keys = path.split("/", 2);
        Config child = Objects.requireNonNullElse(children.get(keys[0]), ABSENT);
        return keys.length == 1 ? child : child.at(keys[1]);
    }

    String text(String path) {
        return at(path).value();
    }

    int number(String path) {
        return Integer.parseInt(text(path));
    }

    List<Config> list(String path) {
        return List.copyOf(at(path).children().values());
    }

    /** The leaves, arrays and chosen files by their paths. */
    Map<String, Config> settings() {
        Map<String, Config> settings = new LinkedHashMap<>();
        children.forEach((key, child) -> {
            if (child.type().equals("config") && !child.isArray() && !child.isFileChoice()) {
                child.settings().forEach((path, leaf) -> settings.put(key + "/" + path, leaf));
            } else {
                settings.put(key, child);
            }
        });
        return settings;
    }

    boolean isArray() {
        return children.containsKey("array-size");
    }

    boolean isFileChoice() {
        return at("path").children().containsKey("file_system_type");
    }

    private static Config of(Element element) {
        Map<String, Config> children = new LinkedHashMap<>();
        for (Node node = element.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child) {
                children.put(child.getAttribute("key"), of(child));
            }
        }
        String type = element.hasAttribute("type") ? element.getAttribute("type") : "config";
        return new Config(type, element.getAttribute("value"), children);
    }
}
