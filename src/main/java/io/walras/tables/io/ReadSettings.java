package io.walras.tables.io;

import io.walras.tables.Catalog;

/** What a {@link ScenarioReader} has been told. */
record ReadSettings(Catalog catalog, Mapping mapping, Susceptance susceptance, double costPerKm) {}
