#pragma once

#include "ui/plots/surface_mesh.h"

#include <QFontMetricsF>
#include <QPalette>

class QPainter;

namespace pricelot {

/// The box round a surface: its floor, its far walls and its three axes. All text is upright, and of one size.
class SurfaceFrame {
public:
    struct PlacedText {
        QString words;
        QRectF box;
        Ink ink = Ink::Muted;
    };

    /// The box takes as much of the area as the labels leave.
    SurfaceFrame(const Chart& chart, const SurfaceMesh& mesh, const Camera& camera, const QRectF& area,
                 const QFont& font);

    [[nodiscard]] const BoxProjection& projection() const { return projection_; }
    [[nodiscard]] const std::vector<PlacedText>& texts() const { return texts_; }

    void drawWalls(QPainter& painter, const QPalette& palette) const;
    void drawAxes(QPainter& painter, const QPalette& palette) const;

private:
    /// A side of the box that carries an axis.
    struct Edge {
        Axis axis;
        QVector3D start;
        QVector3D along;
        QPointF outward; ///< On the screen, of length 1.
    };

    [[nodiscard]] Edge floorEdge(const Axis& axis, QVector3D start, QVector3D along) const;
    [[nodiscard]] QVector3D leftCorner() const;
    [[nodiscard]] PlacedText textBeside(const QString& words, QPointF anchor, QPointF outward, double gap) const;
    [[nodiscard]] bool isTaken(const QRectF& box) const;
    [[nodiscard]] std::vector<double> ticksThatFit(const Edge& edge) const;
    void addTicks(const Edge& edge);
    void addTitle(const QString& title, const Edge& edge);
    void addGridLines(QVector3D place, QVector3D along);

    QFontMetricsF metrics_;
    QRectF area_;
    BoxProjection projection_;
    QPolygonF floor_;
    QList<QLineF> gridLines_;
    QList<QLineF> axisLines_;
    std::vector<PlacedText> texts_;
};

} // namespace pricelot
