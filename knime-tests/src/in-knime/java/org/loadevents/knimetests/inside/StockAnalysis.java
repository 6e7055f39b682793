package org.loadevents.knimetests.inside;

record StockAnalysis(Workflow workflow) {
    Node rules(Port p, String c, String... r) {
        return null;
    }

    Node constant(Port p, String c, Object v) {
        return null;
    }

    Node product(Port p, String c, String... r) {
        return null;
    }

    Node lookUp(Port p, String c, Port d, String k, String... r) {
        return null;
    }

    Node rowsWhere(Port p, String c) {
        return null;
    }

    Node kMeans(Port p, int k, String... r) {
        return null;
    }

    Node columns(Port p, String... r) {
        return null;
    }

    Node firstRows(Port p, double d) {
        return null;
    }

    Node treeLearner(Port p, String c) {
        return null;
    }

    Node treePredictor(Port a, Port b) {
        return null;
    }

    Node scorer(Port a, String b, String c) {
        return null;
    }

    Node concatenate(Port a, Port b) {
        return null;
    }

    Node barChart(Port a, String t, String c, String... v) {
        return null;
    }
}
