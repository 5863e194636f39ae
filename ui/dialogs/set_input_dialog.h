#pragma once

#include "ui/document/document.h"

class QWidget;

namespace pricelot {

/// Asks for an input and one value for it, and gives the edits that set it in these rows. None if it is cancelled.
std::vector<CellEdit> askToSetInput(QWidget* parent, const Document& document, const std::vector<std::size_t>& rows,
                                    Parameter suggestion);

} // namespace pricelot
