namespace FleetSim.Files.Reports;

internal static class Style
{
    public static Html Sheet => Html.Of($$"""
        * { box-sizing: border-box; print-color-adjust: exact; -webkit-print-color-adjust: exact }
        html { background: #fff; color: #1c2733; font: 16px/1.5 Helvetica, Arial, "Liberation Sans", sans-serif; text-size-adjust: 100% }
        body { max-width: 964px; margin: 0 auto; padding: 36px 24px 64px; overflow-wrap: anywhere }
        .kind { margin: 0; color: #0072b2; font-size: .8rem; font-weight: bold; letter-spacing: .08em; text-transform: uppercase }
        h1 { margin: 0 0 18px; font-size: 2rem; line-height: 1.2 }
        h2 { margin: 40px 0 14px; padding-top: 14px; border-top: 1px solid #d5dbe1; font-size: 1.3rem }
        h3 { margin: 24px 0 6px; font-size: 1rem }
        p { margin: 6px 0 }
        .answer { padding: 14px 20px; border-left: 5px solid #0072b2; background: #eef5fa }
        .answer p:first-child { font-size: 1.3rem; font-weight: bold; line-height: 1.35 }
        .answer.good { border-color: #009e73; background: #ebf7f3 }
        .answer.bad { border-color: #d55e00; background: #fcf0e8 }
        .answer.doubtful, .warnings { border-color: #e69f00; background: #fdf6e6 }
        .warnings { margin-top: 14px; padding: 10px 20px; border-left: 5px solid #e69f00; font-size: .92rem }
        .warnings h2 { margin: 0; padding: 0; border: 0; font-size: 1rem }
        .warnings ul { margin: 4px 0; padding-left: 20px }
        .tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr)); gap: 12px; margin: 18px 0 10px }
        .tiles div { display: grid; grid-row: span 2; grid-template-rows: subgrid; gap: 2px; padding: 10px 14px; border: 1px solid #d5dbe1; border-radius: 6px }
        .tiles dt, .tiles small { display: block; color: #566472; font-size: .82rem; line-height: 1.3 }
        .tiles dd { margin: 0 }
        .tiles b { font-size: 1.35rem }
        .charts { display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 26px 36px; margin: 14px 0 26px }
        figure { margin: 0 }
        figure.across { grid-column: 1 / -1 }
        figcaption b { display: block }
        figcaption span { display: block; color: #566472; font-size: .86rem; line-height: 1.35 }
        svg.chart { display: block; width: 100%; margin-top: 6px; overflow: visible; font-size: 13px }
        .across .narrow { display: none }
        .keys { display: flex; flex-wrap: wrap; gap: 0 16px; margin: 4px 0 0; padding: 0; list-style: none; font-size: .82rem }
        .keys svg { margin-right: 5px; vertical-align: -1px }
        .table { margin: 8px 0 14px; overflow-x: auto }
        table { border-collapse: collapse; font-size: .88rem; font-variant-numeric: tabular-nums; overflow-wrap: normal }
        th, td { padding: 4px 20px 4px 0; border-bottom: 1px solid #e4e8ec; text-align: left; vertical-align: top }
        td { white-space: pre }
        td.long, tbody th { min-width: 12em; white-space: normal; overflow-wrap: anywhere }
        thead th { border-color: #9aa6b1; color: #566472; font-weight: normal; vertical-align: bottom }
        tbody th { padding-top: 10px }
        .right { text-align: right }
        .strong { font-weight: bold }
        .faint { color: #566472 }
        p.faint { font-size: .86rem }
        p.good, td.good { color: #00704f; font-weight: bold }
        p.bad, td.bad { color: #b03f00; font-weight: bold }
        p.doubtful, td.doubtful { color: #805700 }
        pre { margin: 8px 0; padding: 10px 14px; background: #f4f6f8; font-size: .8rem; line-height: 1.4; white-space: pre-wrap }
        details pre { columns: 260px }
        summary { cursor: pointer; font-weight: bold }
        @media screen and (max-width: 700px) {
          body { padding: 20px 14px 40px }
          h1 { font-size: 1.5rem }
          .answer, .warnings { padding: 8px 12px }
          .answer p:first-child { font-size: 1.1rem }
          .charts { grid-template-columns: minmax(0, 480px) }
          .across .wide { display: none }
          .across .narrow { display: block }
          th, td { padding-right: 12px }
        }
        @page { margin: 16mm 14mm }
        @media print {
          html { font-size: 12.5px }
          body { max-width: none; padding: 0 }
          .tiles { grid-template-columns: repeat(auto-fit, minmax(110px, 1fr)) }
          .table { overflow: visible }
          td { white-space: normal }
          th, td { padding-right: 10px }
          h2, h3, summary { break-after: avoid }
          figure, tr, .answer, .tiles, .short { break-inside: avoid }
        }
        """);
}
