#pragma once

#include <functional>

class QPrinter;
class QWidget;

namespace pricelot {

/// Asks for a printer, and lets `draw` fill the pages. A failure is shown.
void printWith(QWidget* parent, const std::function<void(QPrinter&)>& draw);

/// The widget as it is on screen, on one page.
void printPicture(QWidget* parent, QWidget& widget);

} // namespace pricelot
