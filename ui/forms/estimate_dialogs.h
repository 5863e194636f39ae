#pragma once

class QWidget;

// Small helpers that turn a few known figures into inputs of the current item, as one undo step.
namespace pricelot {

class Document;

/// α and β, from two prices and their sales, or from one and an elasticity.
void estimateDemand(Document& document, QWidget* parent);

/// h and δ, from the cost of holding a unit for two lengths of time.
void estimateHolding(Document& document, QWidget* parent);

} // namespace pricelot
