package io.walras.formats;

import io.walras.formats.input.Mapping;
import io.walras.formats.matpower.Susceptance;
import io.walras.tables.Catalog;

/** What the reader has been told. */
record ReadSettings(Catalog catalog, Mapping mapping, Susceptance susceptance, double costPerKm) {}
