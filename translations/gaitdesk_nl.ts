<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="nl">
<context>
    <name>gaitdesk::BackupsDialog</name>
    <message>
        <source>&amp;Back up now…</source>
        <translation>&amp;Nu back-up maken…</translation>
    </message>
    <message>
        <source>&amp;Restore…</source>
        <translation>&amp;Terugzetten…</translation>
    </message>
    <message>
        <source>Back up the database</source>
        <translation>Back-up van de database maken</translation>
    </message>
    <message>
        <source>Backing up the database…</source>
        <translation>Back-up van de database wordt gemaakt…</translation>
    </message>
    <message>
        <source>Backups</source>
        <translation>Back-ups</translation>
    </message>
    <message>
        <source>Choose a backup</source>
        <translation>Back-up kiezen</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>File</source>
        <comment>on a disk</comment>
        <translation>Bestand</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Put the database back as it was on %1? For everyone who uses it, all later work leaves the database, and records that were purged since then come back. The present database is kept as a backup.</source>
        <translation>De database terugzetten naar de toestand van %1? Voor iedereen die ermee werkt, verdwijnt al het latere werk uit de database en komen items terug die sindsdien definitief zijn gewist. De huidige database blijft als back-up bewaard.</translation>
    </message>
    <message>
        <source>Restore</source>
        <translation>Terugzetten</translation>
    </message>
    <message>
        <source>Restore &amp;another file…</source>
        <translation>&amp;Ander bestand terugzetten…</translation>
    </message>
    <message>
        <source>Restore a backup…</source>
        <translation>Back-up terugzetten…</translation>
    </message>
    <message>
        <source>Restoring the backup…</source>
        <translation>Back-up wordt teruggezet…</translation>
    </message>
    <message>
        <source>Size</source>
        <translation>Grootte</translation>
    </message>
    <message>
        <source>The backup has been restored.</source>
        <translation>De back-up is teruggezet.</translation>
    </message>
    <message>
        <source>The database “%1” is damaged, and nothing can be stored in it.</source>
        <translation>De database ‘%1’ is beschadigd en er kan niets in worden opgeslagen.</translation>
    </message>
    <message>
        <source>The database “%1” is missing or empty, but it has backups.</source>
        <translation>De database ‘%1’ ontbreekt of is leeg, maar er zijn back-ups van.</translation>
    </message>
    <message>
        <source>The replaced database is kept as %1</source>
        <translation>De vervangen database is bewaard als %1</translation>
    </message>
    <message>
        <source>gaitdesk backs up the database on each day that it is used. Those backups lie beside it, so they do not help if the disk is lost: back up to another disk from time to time.</source>
        <translation>gaitdesk maakt een back-up van de database op elke dag dat die wordt gebruikt. Die back-ups staan ernaast en helpen dus niet als de schijf verloren gaat: maak af en toe een back-up op een andere schijf.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CaptureView</name>
    <message>
        <source>Drag to turn the figure. A double click shows it from the side again.</source>
        <translation>Slepen draait de figuur. Dubbelklikken toont haar weer van opzij.</translation>
    </message>
    <message>
        <source>Drag to turn.</source>
        <translation>Slepen draait.</translation>
    </message>
    <message>
        <source>From above at %1 s.</source>
        <translation>Van boven op %1 s.</translation>
    </message>
    <message>
        <source>From behind at %1 s.</source>
        <translation>Van achteren op %1 s.</translation>
    </message>
    <message>
        <source>From the front at %1 s.</source>
        <translation>Van voren op %1 s.</translation>
    </message>
    <message>
        <source>From the left at %1 s.</source>
        <translation>Van links op %1 s.</translation>
    </message>
    <message>
        <source>From the right at %1 s.</source>
        <translation>Van rechts op %1 s.</translation>
    </message>
    <message>
        <source>Hidden: %1.</source>
        <translation>Onzichtbaar: %1.</translation>
    </message>
    <message>
        <source>No marker is seen at %1 s.</source>
        <translation>Op %1 s is geen marker zichtbaar.</translation>
    </message>
    <message>
        <source>Pass %1 of %2, walking up the page. Filled feet are on the mat.</source>
        <translation>Passage %1 van %2, looprichting naar boven. Ingekleurde voeten staan op de mat.</translation>
    </message>
    <message>
        <source>Pass %1 of %2. The export has no foot places or step lengths.</source>
        <translation>Passage %1 van %2. De export heeft geen voetposities of staplengten.</translation>
    </message>
    <message>
        <source>Stick figure or footfalls</source>
        <translation>Stokfiguur of voetcontacten</translation>
    </message>
    <message>
        <source>This recording has no markers or footfalls to draw.</source>
        <translation>Deze registratie heeft geen markers of voetcontacten om te tekenen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ColumnTable</name>
    <message>
        <source>Acceleration x</source>
        <translation>Versnelling x</translation>
    </message>
    <message>
        <source>Acceleration y</source>
        <translation>Versnelling y</translation>
    </message>
    <message>
        <source>Acceleration z</source>
        <translation>Versnelling z</translation>
    </message>
    <message>
        <source>Click a column to say what it holds.</source>
        <translation>Klik op een kolom om aan te geven wat die bevat.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Kolom %1</translation>
    </message>
    <message>
        <source>The first rows of the file</source>
        <translation>De eerste rijen van het bestand</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CommentBox</name>
    <message>
        <source>Clinician's comment</source>
        <translation>Commentaar van de behandelaar</translation>
    </message>
    <message>
        <source>Someone else has changed this comment meanwhile. Theirs now stands above yours, so that nothing is lost. Please read it through.</source>
        <translation>Iemand anders heeft dit commentaar intussen gewijzigd. Die versie staat nu boven de uwe, zodat er niets verloren gaat. Lees het geheel na.</translation>
    </message>
    <message>
        <source>This comment has not been stored.</source>
        <translation>Dit commentaar is niet opgeslagen.</translation>
    </message>
    <message>
        <source>This comment of yours was not stored:</source>
        <translation>Dit commentaar van u is niet opgeslagen:</translation>
    </message>
    <message>
        <source>Your comment has not been stored. It stays in its box, and gaitdesk tries again as you go on.</source>
        <translation>Uw commentaar is niet opgeslagen. Het blijft in het vak staan, en gaitdesk probeert het opnieuw terwijl u verder werkt.</translation>
    </message>
    <message>
        <source>Your comment. It is saved as you type, and printed in the report.</source>
        <translation>Uw opmerking. Ze wordt tijdens het typen opgeslagen en in het rapport afgedrukt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ComparisonPanel</name>
    <message>
        <source>Another detector: %1</source>
        <translation>Andere detector: %1</translation>
    </message>
    <message>
        <source>Attach a reference</source>
        <translation>Referentie toevoegen</translation>
    </message>
    <message>
        <source>Attach a reference to see how well this recording agrees with it.
The two need not share a clock.</source>
        <translation>Voeg een referentie toe om te zien hoe goed deze registratie ermee overeenstemt.
De twee hoeven geen klok te delen.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergelijken…</translation>
    </message>
    <message>
        <source>Events match within:</source>
        <translation>Events matchen binnen:</translation>
    </message>
    <message>
        <source>Heel sensors…</source>
        <translation>Hielsensoren…</translation>
    </message>
    <message>
        <source>Keep this comparison as it is now, and open it for export.</source>
        <translation>Deze vergelijking bewaren zoals die nu is, en openen voor export.</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Niet-eenduidige passages weglaten</translation>
    </message>
    <message>
        <source>Motion capture, force plates, walkway, footswitches or events…</source>
        <translation>Motion capture, krachtplaten, loopmat, voetschakelaars of events…</translation>
    </message>
    <message>
        <source>No reference</source>
        <translation>Geen referentie</translation>
    </message>
    <message>
        <source>Open a session to compare it with a reference.</source>
        <translation>Open een sessie om die met een referentie te vergelijken.</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Reading the reference…</source>
        <translation>Referentie lezen…</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referentie</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove “%1” from this session? Its stored reports stay.</source>
        <translation>‘%1’ uit deze sessie verwijderen? De opgeslagen rapporten blijven bewaard.</translation>
    </message>
    <message>
        <source>Remove…</source>
        <translation>Verwijderen…</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Stappentelling</translation>
    </message>
    <message>
        <source>Step count from video…</source>
        <translation>Stappentelling van video…</translation>
    </message>
    <message>
        <source>Steps in the whole recording:</source>
        <translation>Stappen in de hele registratie:</translation>
    </message>
    <message>
        <source>Store report</source>
        <translation>Rapport opslaan</translation>
    </message>
    <message>
        <source>The corrected events, against the detection</source>
        <translation>De gecorrigeerde events, tegenover de detectie</translation>
    </message>
    <message>
        <source>The left heel's sensor</source>
        <translation>Sensor van de linkerhiel</translation>
    </message>
    <message>
        <source>The right heel's sensor</source>
        <translation>Sensor van de rechterhiel</translation>
    </message>
    <message>
        <source>This patient's stored reports</source>
        <translation>Opgeslagen rapporten van deze patiënt</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ConditionsForm</name>
    <message>
        <source>Cane</source>
        <translation>Wandelstok</translation>
    </message>
    <message>
        <source>Crutches</source>
        <translation>Krukken</translation>
    </message>
    <message>
        <source>Footwear or orthosis:</source>
        <translation>Schoeisel of orthese:</translation>
    </message>
    <message>
        <source>Medication:</source>
        <translation>Medicatie:</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Niet vermeld</translation>
    </message>
    <message>
        <source>Other condition:</source>
        <translation>Andere conditie:</translation>
    </message>
    <message>
        <source>Pace:</source>
        <translation>Tempo:</translation>
    </message>
    <message>
        <source>Rollator</source>
        <translation>Rollator</translation>
    </message>
    <message>
        <source>Second task:</source>
        <translation>Tweede taak:</translation>
    </message>
    <message>
        <source>They differ</source>
        <translation>Ze verschillen</translation>
    </message>
    <message>
        <source>Walking aid:</source>
        <translation>Loophulpmiddel:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::CurvesPage</name>
    <message>
        <source>%1 (trials: %2)</source>
        <translation>%1 (trials: %2)</translation>
    </message>
    <message>
        <source>%1: the cycle from %2 s to %3 s in %4</source>
        <translation>%1: de cyclus van %2 s tot %3 s in %4</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its cycle.</source>
        <translation>Klik op een afwijkende curve om naar de cyclus ervan te gaan.</translation>
    </message>
    <message>
        <source>Compare with</source>
        <translation>Vergelijken met</translation>
    </message>
    <message>
        <source>Every cycle</source>
        <translation>Alle cycli</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Its steps then leave the measures too. Undo brings it back.</source>
        <translation>De stappen ervan tellen dan ook niet mee in de maten. Ongedaan maken haalt hem terug.</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglaten</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Namen in het bestand…</translation>
    </message>
    <message>
        <source>No comparison</source>
        <translation>Geen vergelijking</translation>
    </message>
    <message>
        <source>No gait cycle has curves. One needs two heel strikes of the same foot, and forces need a clean plate contact.</source>
        <translation>Geen enkele gangcyclus heeft curven. Een cyclus vereist twee hielcontacten van dezelfde voet, en krachten vereisen een zuiver krachtplaatcontact.</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Normcurven…</translation>
    </message>
    <message>
        <source>Show its events</source>
        <translation>Events tonen</translation>
    </message>
    <message>
        <source>This trial</source>
        <translation>Deze trial</translation>
    </message>
    <message>
        <source>This trial has no curves.</source>
        <translation>Deze trial heeft geen curven.</translation>
    </message>
    <message>
        <source>What to show</source>
        <translation>Weergave</translation>
    </message>
    <message>
        <source>Which trials</source>
        <translation>Welke trials</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DatabaseStatus</name>
    <message>
        <source>The automatic backup failed.</source>
        <translation>De automatische back-up is mislukt.</translation>
    </message>
    <message>
        <source>The database is read-only: nothing can be stored.</source>
        <translation>De database is alleen-lezen: er kan niets worden opgeslagen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DaysPage</name>
    <message>
        <source>Outcomes of the week</source>
        <translation>Uitkomsten van de week</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Stappen per uur</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>De resultaten konden niet worden berekend.</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Lopen per dag</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Resultaten berekenen…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::DeletedDialog</name>
    <message>
        <source>&amp;Bring back</source>
        <translation>&amp;Terughalen</translation>
    </message>
    <message>
        <source>&amp;Purge for good…</source>
        <translation>&amp;Definitief wissen…</translation>
    </message>
    <message>
        <source>Deleted on</source>
        <translation>Verwijderd op</translation>
    </message>
    <message>
        <source>Deleted records</source>
        <translation>Verwijderde items</translation>
    </message>
    <message>
        <source>Deleted records stay in the database, and can be brought back, until they are purged.</source>
        <translation>Verwijderde items blijven in de database en kunnen worden teruggehaald, totdat ze definitief worden gewist.</translation>
    </message>
    <message>
        <source>Kind</source>
        <translation>Soort</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patiënt</translation>
    </message>
    <message>
        <source>Purge</source>
        <translation>Definitief wissen</translation>
    </message>
    <message>
        <source>Purging…</source>
        <translation>Bezig met definitief wissen…</translation>
    </message>
    <message>
        <source>Record</source>
        <comment>a patient, a session or a report</comment>
        <translation>Item</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Session</source>
        <translation>Sessie</translation>
    </message>
    <message>
        <source>“%1” is back.</source>
        <translation>‘%1’ is teruggehaald.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorActions</name>
    <message>
        <source>&amp;Count the excluded span again</source>
        <translation>Uitgesloten tijdvak weer &amp;meetellen</translation>
    </message>
    <message>
        <source>&amp;Delete</source>
        <translation>&amp;Verwijderen</translation>
    </message>
    <message>
        <source>&amp;End the walk at cursor</source>
        <translation>Loopreeks &amp;eindigen bij cursor</translation>
    </message>
    <message>
        <source>&amp;Name the walk…</source>
        <translation>Loopreeks een &amp;naam geven…</translation>
    </message>
    <message>
        <source>&amp;Remove the walk, keeping its events</source>
        <translation>Loopreeks ve&amp;rwijderen, events behouden</translation>
    </message>
    <message>
        <source>&amp;Start the walk at cursor</source>
        <translation>Loopreeks &amp;beginnen bij cursor</translation>
    </message>
    <message>
        <source>&amp;Swap side</source>
        <translation>&amp;Zijde wisselen</translation>
    </message>
    <message>
        <source>&amp;Whole recording</source>
        <translation>&amp;Hele registratie</translation>
    </message>
    <message>
        <source>Add &amp;heel strike at cursor</source>
        <translation>&amp;Hielcontact toevoegen bij cursor</translation>
    </message>
    <message>
        <source>Add &amp;toe-off at cursor</source>
        <translation>&amp;Teenafzet toevoegen bij cursor</translation>
    </message>
    <message>
        <source>Also select the next event</source>
        <translation>Ook het volgende event selecteren</translation>
    </message>
    <message>
        <source>Also select the previous event</source>
        <translation>Ook het vorige event selecteren</translation>
    </message>
    <message>
        <source>E&amp;xclude the marked span…</source>
        <translation>Gemarkeerd tijdvak &amp;uitsluiten…</translation>
    </message>
    <message>
        <source>Make the marked span a &amp;walk</source>
        <translation>&amp;Loopreeks maken van gemarkeerd tijdvak</translation>
    </message>
    <message>
        <source>Make the marked span a phase…</source>
        <translation>Fase maken van gemarkeerd tijdvak…</translation>
    </message>
    <message>
        <source>Mark a phase</source>
        <translation>Fase markeren</translation>
    </message>
    <message>
        <source>Name the walk</source>
        <translation>Loopreeks een naam geven</translation>
    </message>
    <message>
        <source>Name:</source>
        <translation>Naam:</translation>
    </message>
    <message>
        <source>Next event</source>
        <translation>Volgend event</translation>
    </message>
    <message>
        <source>Next walk</source>
        <translation>Volgende loopreeks</translation>
    </message>
    <message>
        <source>One sample earlier</source>
        <translation>Eén sample vroeger</translation>
    </message>
    <message>
        <source>One sample later</source>
        <translation>Eén sample later</translation>
    </message>
    <message>
        <source>Page back</source>
        <translation>Pagina terug</translation>
    </message>
    <message>
        <source>Page forward</source>
        <translation>Pagina vooruit</translation>
    </message>
    <message>
        <source>Previous event</source>
        <translation>Vorig event</translation>
    </message>
    <message>
        <source>Previous walk</source>
        <translation>Vorige loopreeks</translation>
    </message>
    <message>
        <source>Remove the phase at cursor</source>
        <translation>Fase bij cursor verwijderen</translation>
    </message>
    <message>
        <source>S&amp;nap to the signal when dragging</source>
        <translation>Bij &amp;slepen uitlijnen op het signaal</translation>
    </message>
    <message>
        <source>S&amp;plit the walk at cursor</source>
        <translation>Loopreeks spl&amp;itsen bij cursor</translation>
    </message>
    <message>
        <source>Select all events in view</source>
        <translation>Alle zichtbare events selecteren</translation>
    </message>
    <message>
        <source>Select nothing</source>
        <translation>Selectie opheffen</translation>
    </message>
    <message>
        <source>Swap &amp;all sides</source>
        <translation>Alle zij&amp;den wisselen</translation>
    </message>
    <message>
        <source>Swap all sides to the end of the &amp;walk</source>
        <translation>&amp;Alle zijden wisselen tot het einde van de loopreeks</translation>
    </message>
    <message>
        <source>Swap heel strike and toe-&amp;off</source>
        <translation>Hielcontact en teenafzet om&amp;wisselen</translation>
    </message>
    <message>
        <source>Ten samples earlier</source>
        <translation>Tien samples vroeger</translation>
    </message>
    <message>
        <source>Ten samples later</source>
        <translation>Tien samples later</translation>
    </message>
    <message>
        <source>There is one here already. Press Esc, then move the cursor with the arrow keys.</source>
        <translation>Hier staat er al een. Druk op Esc en verplaats de cursor met de pijltoetsen.</translation>
    </message>
    <message>
        <source>What happened:</source>
        <translation>Wat er gebeurde:</translation>
    </message>
    <message>
        <source>Zoom &amp;in</source>
        <translation>&amp;Inzoomen</translation>
    </message>
    <message>
        <source>Zoom &amp;out</source>
        <translation>&amp;Uitzoomen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorMouse</name>
    <message>
        <source>Drag it or its ends. Shift+P removes the phase at the cursor.</source>
        <translation>Sleep de fase of de uiteinden. Shift+P verwijdert de fase bij de cursor.</translation>
    </message>
    <message>
        <source>Left out of the measures: %1</source>
        <translation>Telt niet mee in de uitkomstmaten: %1</translation>
    </message>
    <message>
        <source>Step time %1</source>
        <translation>Staptijd %1</translation>
    </message>
    <message>
        <source>This step does not count: %1</source>
        <translation>Deze stap telt niet mee: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::EditorPage</name>
    <message>
        <source>%1   ·   ← → nudge, S swaps the side, Delete removes.</source>
        <translation>%1   ·   ← → verschuift, S wisselt de zijde, Delete verwijdert.</translation>
    </message>
    <message>
        <source>Events selected: %1   ·   Drag or ← → moves them, Delete removes them, X excludes their span.</source>
        <translation>Geselecteerde events: %1   ·   Slepen of ← → verplaatst ze, Delete verwijdert ze, X sluit hun tijdvak uit.</translation>
    </message>
    <message>
        <source>◆ heel strike   ▲ toe-off   ·   Drag moves, double-click adds, Shift+drag marks a span, the wheel zooms.</source>
        <translation>◆ hielcontact   ▲ teenafzet   ·   Slepen verplaatst, dubbelklik voegt toe, Shift+slepen markeert, muiswiel zoomt.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExclusionDialog</name>
    <message>
        <source>&amp;Note:</source>
        <translation>&amp;Notitie:</translation>
    </message>
    <message>
        <source>&amp;Reason:</source>
        <translation>&amp;Reden:</translation>
    </message>
    <message>
        <source>Exclude</source>
        <translation>Uitsluiten</translation>
    </message>
    <message>
        <source>Exclude a span</source>
        <translation>Tijdvak uitsluiten</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>reason</comment>
        <translation>Anders</translation>
    </message>
    <message>
        <source>Steps from %1 to %2 will not count. Their events stay.</source>
        <translation>De stappen van %1 tot %2 tellen niet meer mee. Hun events blijven staan.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportActions</name>
    <message>
        <source>&amp;Export the report…</source>
        <translation>Rapport &amp;exporteren…</translation>
    </message>
    <message>
        <source>&amp;Print the report…</source>
        <translation>Rapport afdru&amp;kken…</translation>
    </message>
    <message>
        <source>Export C&amp;3D with events…</source>
        <translation>C&amp;3D met events exporteren…</translation>
    </message>
    <message>
        <source>Export CS&amp;V…</source>
        <translation>CS&amp;V exporteren…</translation>
    </message>
    <message>
        <source>Export the visit's C3D files…</source>
        <translation>C3D-bestanden van het bezoek exporteren…</translation>
    </message>
    <message>
        <source>Preparing the report…</source>
        <translation>Rapport voorbereiden…</translation>
    </message>
    <message>
        <source>Preview this visit's report, and print it.</source>
        <translation>Het rapport van dit bezoek bekijken en afdrukken.</translation>
    </message>
    <message>
        <source>Sessions written to %1: %2 of %3.</source>
        <translation>Sessies opgeslagen in %1: %2 van %3.</translation>
    </message>
    <message>
        <source>Si&amp;gn the visit…</source>
        <translation>Bezoek onderteke&amp;nen…</translation>
    </message>
    <message>
        <source>Sign…</source>
        <translation>Ondertekenen…</translation>
    </message>
    <message>
        <source>The C3D file was written to %1</source>
        <translation>Het C3D-bestand is opgeslagen in %1</translation>
    </message>
    <message>
        <source>The C3D files were written to %1</source>
        <translation>De C3D-bestanden zijn opgeslagen in %1</translation>
    </message>
    <message>
        <source>The report was written to %1</source>
        <translation>Het rapport is opgeslagen in %1</translation>
    </message>
    <message>
        <source>These files were not written:</source>
        <translation>Deze bestanden zijn niet opgeslagen:</translation>
    </message>
    <message>
        <source>Write a copy of the C3D file with the events as they now stand.</source>
        <translation>Een kopie van het C3D-bestand opslaan met de events zoals ze nu zijn.</translation>
    </message>
    <message>
        <source>Write the results, steps and events of a session, a patient or the whole lab.</source>
        <translation>De resultaten, stappen en events van een sessie, een patiënt of het hele lab opslaan.</translation>
    </message>
    <message>
        <source>Write this visit's report as a PDF.</source>
        <translation>Het rapport van dit bezoek als PDF opslaan.</translation>
    </message>
    <message>
        <source>Writing CSV files…</source>
        <translation>CSV-bestanden schrijven…</translation>
    </message>
    <message>
        <source>Writing the C3D file…</source>
        <translation>C3D-bestand schrijven…</translation>
    </message>
    <message>
        <source>Writing the report…</source>
        <translation>Rapport schrijven…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ExportDialog</name>
    <message>
        <source>&amp;Browse…</source>
        <translation>&amp;Bladeren…</translation>
    </message>
    <message>
        <source>&amp;Pseudonymise</source>
        <translation>&amp;Pseudonimiseren</translation>
    </message>
    <message>
        <source>&amp;Sessions:</source>
        <translation>&amp;Sessies:</translation>
    </message>
    <message>
        <source>&amp;What:</source>
        <translation>&amp;Wat:</translation>
    </message>
    <message>
        <source>A C3D copy cannot be pseudonymised: it keeps all that the original holds, names and dates included.</source>
        <translation>Een C3D-kopie kan niet worden gepseudonimiseerd: die behoudt alles wat het origineel bevat, ook namen en datums.</translation>
    </message>
    <message>
        <source>A folder for the hospital's system: PDF, FHIR, CSV</source>
        <translation>Een map voor het ziekenhuissysteem: PDF, FHIR, CSV</translation>
    </message>
    <message>
        <source>All sessions of this patient</source>
        <translation>Alle sessies van deze patiënt</translation>
    </message>
    <message>
        <source>Export</source>
        <translation>Exporteren</translation>
    </message>
    <message>
        <source>Export C3D with events</source>
        <translation>C3D met events exporteren</translation>
    </message>
    <message>
        <source>Export CSV</source>
        <translation>CSV exporteren</translation>
    </message>
    <message>
        <source>Export report</source>
        <translation>Rapport exporteren</translation>
    </message>
    <message>
        <source>File &amp;name:</source>
        <translation>Bestands&amp;naam:</translation>
    </message>
    <message>
        <source>Folder to export to</source>
        <translation>Map voor de export</translation>
    </message>
    <message>
        <source>For a spreadsheet with a &amp;decimal comma</source>
        <translation>Voor een spreadsheet met &amp;decimale komma</translation>
    </message>
    <message>
        <source>In folder:</source>
        <translation>In map:</translation>
    </message>
    <message>
        <source>New folder's &amp;name:</source>
        <translation>&amp;Naam nieuwe map:</translation>
    </message>
    <message>
        <source>Nothing is overwritten: a name that is taken gets a number.</source>
        <translation>Er wordt niets overschreven: een naam die al bestaat, krijgt een nummer.</translation>
    </message>
    <message>
        <source>One page for the patient</source>
        <translation>Eén pagina voor de patiënt</translation>
    </message>
    <message>
        <source>Preview</source>
        <translation>Voorbeeld</translation>
    </message>
    <message>
        <source>Print report</source>
        <translation>Rapport afdrukken</translation>
    </message>
    <message>
        <source>Sign and export</source>
        <translation>Ondertekenen en exporteren</translation>
    </message>
    <message>
        <source>Sign the visit</source>
        <translation>Bezoek ondertekenen</translation>
    </message>
    <message>
        <source>The report</source>
        <translation>Het rapport</translation>
    </message>
    <message>
        <source>The report, with traces, steps and methods</source>
        <translation>Het rapport, met signalen, stappen en methoden</translation>
    </message>
    <message>
        <source>The whole lab</source>
        <translation>Het hele lab</translation>
    </message>
    <message>
        <source>There is no such folder. Choose one with Browse.</source>
        <translation>Deze map bestaat niet. Kies er een met Bladeren.</translation>
    </message>
    <message>
        <source>This replaces the patient's ID and the file names, moves the dates, and leaves out the name, birth date, diagnosis and all free text. Sex, height and affected side stay.</source>
        <translation>Dit vervangt het ID van de patiënt en de bestandsnamen, verschuift de datums en laat de naam, geboortedatum, diagnose en alle vrije tekst weg. Geslacht, lichaamslengte en aangedane zijde blijven staan.</translation>
    </message>
    <message>
        <source>This session</source>
        <translation>Deze sessie</translation>
    </message>
    <message>
        <source>You sign as %1. The trials count as reviewed, and the results and the report are stored as they now stand.</source>
        <translation>U ondertekent als %1. De trials gelden als gecontroleerd, en de resultaten en het rapport worden opgeslagen zoals ze nu zijn.</translation>
    </message>
    <message>
        <source>gait-lab</source>
        <translation>ganglab</translation>
    </message>
</context>
<context>
    <name>gaitdesk::GroupDialog</name>
    <message>
        <source>&amp;Find:</source>
        <translation>&amp;Zoeken:</translation>
    </message>
    <message>
        <source>&amp;Tick all that are shown</source>
        <translation>&amp;Alle getoonde aanvinken</translation>
    </message>
    <message>
        <source>Analysing the sessions…</source>
        <translation>Sessies analyseren…</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have measured steps. Tick more.</source>
        <translation>Minder dan vijf van de aangevinkte personen hebben gemeten stappen. Vink er meer aan.</translation>
    </message>
    <message>
        <source>Give the group a name. Reports print it as the source of the values.</source>
        <translation>Geef de groep een naam. Rapporten vermelden die als bron van de waarden.</translation>
    </message>
    <message>
        <source>Group's &amp;name:</source>
        <translation>&amp;Naam van de groep:</translation>
    </message>
    <message>
        <source>Healthy controls, 60 to 75 years</source>
        <translation>Gezonde controles, 60 tot 75 jaar</translation>
    </message>
    <message>
        <source>ID, diagnosis, date or condition</source>
        <translation>ID, diagnose, datum of conditie</translation>
    </message>
    <message>
        <source>Make values</source>
        <translation>Waarden maken</translation>
    </message>
    <message>
        <source>Reference values from sessions</source>
        <translation>Referentiewaarden uit sessies</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sessies</translation>
    </message>
    <message>
        <source>Tick the sessions of at least five people, measured in the same way. Each person's latest gives the normal band. If ten have several, those repeats give the lab's own normal variation.</source>
        <translation>Vink de sessies aan van minstens vijf personen die op dezelfde manier zijn gemeten. De laatste van elke persoon geeft het normale bereik. Hebben er tien meerdere, dan geven die herhalingen de normale variatie van het lab.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HandEntryDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patiënt:</translation>
    </message>
    <message>
        <source>&amp;Test:</source>
        <translation>&amp;Test:</translation>
    </message>
    <message>
        <source>A test by stopwatch or tape</source>
        <translation>Test met stopwatch of meetlint</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Nog geen patiënt</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HelpMenu</name>
    <message>
        <source>&amp;About gaitdesk</source>
        <translation>&amp;Over gaitdesk</translation>
    </message>
    <message>
        <source>&amp;Help</source>
        <translation>&amp;Help</translation>
    </message>
    <message>
        <source>&amp;Keys</source>
        <translation>&amp;Sneltoetsen</translation>
    </message>
    <message>
        <source>&amp;Manual</source>
        <translation>H&amp;andleiding</translation>
    </message>
    <message>
        <source>About gaitdesk</source>
        <translation>Over gaitdesk</translation>
    </message>
    <message>
        <source>Action</source>
        <translation>Actie</translation>
    </message>
    <message>
        <source>Add an event</source>
        <translation>Een event toevoegen</translation>
    </message>
    <message>
        <source>Back</source>
        <translation>Terug</translation>
    </message>
    <message>
        <source>Click</source>
        <translation>Klikken</translation>
    </message>
    <message>
        <source>Contents</source>
        <translation>Inhoud</translation>
    </message>
    <message>
        <source>Double-click</source>
        <translation>Dubbelklikken</translation>
    </message>
    <message>
        <source>Drag</source>
        <translation>Slepen</translation>
    </message>
    <message>
        <source>Key</source>
        <translation>Toets</translation>
    </message>
    <message>
        <source>Keys</source>
        <translation>Sneltoetsen</translation>
    </message>
    <message>
        <source>Mark a span and select its events</source>
        <translation>Een tijdvak markeren en de events erin selecteren</translation>
    </message>
    <message>
        <source>Mouse</source>
        <translation>Muis</translation>
    </message>
    <message>
        <source>Move events, a walk's end, or the view</source>
        <translation>Events, het uiteinde van een loopreeks of het beeld verplaatsen</translation>
    </message>
    <message>
        <source>Select an event; with Ctrl or Shift, several</source>
        <translation>Een event selecteren; met Ctrl of Shift meerdere</translation>
    </message>
    <message>
        <source>Shift+drag</source>
        <translation>Shift+slepen</translation>
    </message>
    <message>
        <source>Wheel</source>
        <translation>Muiswiel</translation>
    </message>
    <message>
        <source>Zoom at the pointer</source>
        <translation>Zoomen bij de muisaanwijzer</translation>
    </message>
    <message>
        <source>gaitdesk %1

Finds heel strikes and toe-offs, and measures gait. It is not a certified medical device.

Free software under the GNU General Public License, version 3 or later.</source>
        <translation>gaitdesk %1

Vindt hielcontacten en teenafzetten, en meet het gangbeeld. Het is geen gecertificeerd medisch hulpmiddel.

Vrije software onder de GNU General Public License, versie 3 of later.</translation>
    </message>
    <message>
        <source>gaitdesk manual</source>
        <translation>Handleiding van gaitdesk</translation>
    </message>
</context>
<context>
    <name>gaitdesk::HistoryPage</name>
    <message>
        <source>(no name given)</source>
        <translation>(geen naam opgegeven)</translation>
    </message>
    <message>
        <source>Go back to after: %1</source>
        <translation>Terug naar de toestand na: %1</translation>
    </message>
    <message>
        <source>Go back to the &amp;automatic result</source>
        <translation>Terug naar het &amp;automatische resultaat</translation>
    </message>
    <message>
        <source>Go back to the &amp;chosen line</source>
        <translation>Terug naar de &amp;gekozen regel</translation>
    </message>
    <message>
        <source>Go back to the automatic result</source>
        <translation>Terug naar het automatische resultaat</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Geschiedenis</translation>
    </message>
    <message>
        <source>What</source>
        <translation>Wat</translation>
    </message>
    <message>
        <source>When</source>
        <translation>Wanneer</translation>
    </message>
    <message>
        <source>Who</source>
        <translation>Wie</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportDialog</name>
    <message>
        <source>How to read %1</source>
        <translation>Hoe %1 moet worden gelezen</translation>
    </message>
    <message>
        <source>Reading the file…</source>
        <translation>Bestand lezen…</translation>
    </message>
    <message>
        <source>The first seconds as they are read</source>
        <translation>De eerste seconden zoals ze worden gelezen</translation>
    </message>
    <message>
        <source>Use these &amp;answers for other files with the same columns</source>
        <translation>Deze &amp;antwoorden gebruiken voor andere bestanden met dezelfde kolommen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ImportForm</name>
    <message>
        <source>&amp;Forward:</source>
        <translation>Naar &amp;voren:</translation>
    </message>
    <message>
        <source>&amp;Sensor or trial:</source>
        <translation>&amp;Sensor of trial:</translation>
    </message>
    <message>
        <source>&amp;Time column:</source>
        <translation>&amp;Tijdkolom:</translation>
    </message>
    <message>
        <source>&amp;Unit:</source>
        <translation>&amp;Eenheid:</translation>
    </message>
    <message>
        <source>&amp;Value of 1 g:</source>
        <translation>&amp;Waarde van 1 g:</translation>
    </message>
    <message>
        <source>&amp;Worn on:</source>
        <translation>&amp;Gedragen op:</translation>
    </message>
    <message>
        <source>Acceleration &amp;x:</source>
        <translation>Versnelling &amp;x:</translation>
    </message>
    <message>
        <source>Acceleration &amp;y:</source>
        <translation>Versnelling &amp;y:</translation>
    </message>
    <message>
        <source>Acceleration &amp;z:</source>
        <translation>Versnelling &amp;z:</translation>
    </message>
    <message>
        <source>Axis that points u&amp;p:</source>
        <translation>As die om&amp;hoog wijst:</translation>
    </message>
    <message>
        <source>Choose a column for each of x, y and z.</source>
        <translation>Kies een kolom voor x, voor y en voor z.</translation>
    </message>
    <message>
        <source>Column %1</source>
        <translation>Kolom %1</translation>
    </message>
    <message>
        <source>Counts or another unit</source>
        <translation>Counts of een andere eenheid</translation>
    </message>
    <message>
        <source>For a foot, you are asked for the other foot's file next.</source>
        <translation>Bij een voet wordt daarna om het bestand van de andere voet gevraagd.</translation>
    </message>
    <message>
        <source>From the data</source>
        <translation>Uit de gegevens</translation>
    </message>
    <message>
        <source>From the file</source>
        <translation>Uit het bestand</translation>
    </message>
    <message>
        <source>Give the sampling rate as a number from %1 to %2.</source>
        <translation>Geef de samplefrequentie op als getal van %1 tot %2.</translation>
    </message>
    <message>
        <source>Give the value that the sensor shows for 1 g, such as 256 or 1000.</source>
        <translation>Geef de waarde op die de sensor voor 1 g toont, zoals 256 of 1000.</translation>
    </message>
    <message>
        <source>Give up, right and forward each a different axis, or leave all three to the data.</source>
        <translation>Geef omhoog, rechts en voren elk een andere as, of laat ze alle drie uit de gegevens bepalen.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>column</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>Sampling &amp;rate (Hz):</source>
        <translation>Sample&amp;frequentie (Hz):</translation>
    </message>
    <message>
        <source>The left foot</source>
        <translation>De linkervoet</translation>
    </message>
    <message>
        <source>The lower back</source>
        <translation>De onderrug</translation>
    </message>
    <message>
        <source>The right foot</source>
        <translation>De rechtervoet</translation>
    </message>
    <message>
        <source>To the person's r&amp;ight:</source>
        <translation>Naar &amp;rechts voor de persoon:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Importer</name>
    <message>
        <source>%1: %2 Open this file by itself to say how it is to be read.</source>
        <translation>%1: %2 Open dit bestand apart om aan te geven hoe het moet worden gelezen.</translation>
    </message>
    <message>
        <source>Choose the LEFT heel's recording</source>
        <translation>Kies de registratie van de LINKERhiel</translation>
    </message>
    <message>
        <source>Choose the RIGHT heel's recording</source>
        <translation>Kies de registratie van de RECHTERhiel</translation>
    </message>
    <message>
        <source>Files that were not imported</source>
        <translation>Bestanden die niet zijn geïmporteerd</translation>
    </message>
    <message>
        <source>Import a folder</source>
        <translation>Map importeren</translation>
    </message>
    <message>
        <source>Imported, but left out of the results, since the visit is signed.</source>
        <translation>Geïmporteerd, maar buiten de resultaten gelaten, omdat het bezoek is ondertekend.</translation>
    </message>
    <message>
        <source>Imported. Every change is stored as you make it.</source>
        <translation>Geïmporteerd. Elke wijziging wordt meteen opgeslagen.</translation>
    </message>
    <message>
        <source>Imported: %1. Already there: %2. Not imported: %3.</source>
        <translation>Geïmporteerd: %1. Al aanwezig: %2. Niet geïmporteerd: %3.</translation>
    </message>
    <message>
        <source>Importing…</source>
        <translation>Importeren…</translation>
    </message>
    <message>
        <source>Making the demo…</source>
        <translation>Demo maken…</translation>
    </message>
    <message>
        <source>Open a recording</source>
        <translation>Registratie openen</translation>
    </message>
    <message>
        <source>Open recordings</source>
        <translation>Registraties openen</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 openen…</translation>
    </message>
    <message>
        <source>Stopped. %1</source>
        <translation>Gestopt. %1</translation>
    </message>
    <message>
        <source>The last file with these columns was from a foot.</source>
        <translation>Het laatste bestand met deze kolommen was van een voet.</translation>
    </message>
    <message>
        <source>This file was imported before. Here is that session, with its corrections.</source>
        <translation>Dit bestand is al eerder geïmporteerd. Hier is die sessie, met de correcties.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::IntermediatesPage</name>
    <message>
        <source>%1, %2 to %3, by the method “%4”.</source>
        <translation>%1, van %2 tot %3, met de methode ‘%4’.</translation>
    </message>
    <message>
        <source>There is no walk to show.</source>
        <translation>Er is geen loopreeks om te tonen.</translation>
    </message>
    <message>
        <source>This method has no intermediate signals to show.</source>
        <translation>Deze methode heeft geen tussensignalen om te tonen.</translation>
    </message>
    <message>
        <source>Wal&amp;k:</source>
        <translation>Loopree&amp;ks:</translation>
    </message>
    <message>
        <source>Working…</source>
        <translation>Bezig…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobIndicator</name>
    <message>
        <source>&amp;Cancel</source>
        <translation>&amp;Annuleren</translation>
    </message>
</context>
<context>
    <name>gaitdesk::JobQueue</name>
    <message>
        <source>There is not enough memory. Close other programs and try again.</source>
        <translation>Er is onvoldoende geheugen. Sluit andere programma’s en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>gaitdesk could not finish: %1</source>
        <translation>gaitdesk kon dit niet voltooien: %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LabDialog</name>
    <message>
        <source>%1 could not be read as a picture. Choose a PNG or JPEG file.</source>
        <translation>%1 kon niet als afbeelding worden gelezen. Kies een PNG- of JPEG-bestand.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Tabel &amp;importeren…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Uit sessies &amp;maken…</translation>
    </message>
    <message>
        <source>&amp;Paper:</source>
        <translation>&amp;Papier:</translation>
    </message>
    <message>
        <source>A table to import has the columns measure, low and high, and if you wish mean, sex, age_from, age_to and source.</source>
        <translation>Een te importeren tabel heeft de kolommen measure, low en high, en desgewenst mean, sex, age_from, age_to en source.</translation>
    </message>
    <message>
        <source>A4</source>
        <translation>A4</translation>
    </message>
    <message>
        <source>Choose a logo</source>
        <translation>Logo kiezen</translation>
    </message>
    <message>
        <source>Choose…</source>
        <translation>Kiezen…</translation>
    </message>
    <message>
        <source>For</source>
        <comment>which group of people</comment>
        <translation>Voor</translation>
    </message>
    <message>
        <source>Import reference values</source>
        <translation>Referentiewaarden importeren</translation>
    </message>
    <message>
        <source>Lab &amp;name:</source>
        <translation>&amp;Naam van het lab:</translation>
    </message>
    <message>
        <source>Lab settings</source>
        <translation>Labinstellingen</translation>
    </message>
    <message>
        <source>Letter</source>
        <comment>paper size</comment>
        <translation>Letter</translation>
    </message>
    <message>
        <source>Logo:</source>
        <translation>Logo:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>logo</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>Normal curves…</source>
        <translation>Normcurven…</translation>
    </message>
    <message>
        <source>Pictures (*.png *.jpg *.jpeg *.bmp *.gif)</source>
        <translation>Afbeeldingen (*.png *.jpg *.jpeg *.bmp *.gif)</translation>
    </message>
    <message>
        <source>Reference</source>
        <comment>normal values</comment>
        <translation>Referentie</translation>
    </message>
    <message>
        <source>Reference values</source>
        <translation>Referentiewaarden</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove source</source>
        <translation>Bron verwijderen</translation>
    </message>
    <message>
        <source>Reports</source>
        <translation>Rapporten</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Show the published mean speed for the patient's age and sex</source>
        <translation>Gepubliceerde gemiddelde loopsnelheid voor leeftijd en geslacht van de patiënt tonen</translation>
    </message>
    <message>
        <source>Source: %1. %2</source>
        <translation>Bron: %1. %2</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>The lab's own reference values</source>
        <translation>Eigen referentiewaarden van het lab</translation>
    </message>
    <message>
        <source>The lab's own values</source>
        <translation>Eigen waarden van het lab</translation>
    </message>
    <message>
        <source>The settings could not be read, so they are not replaced. Close this and try again.</source>
        <translation>De instellingen konden niet worden gelezen en worden daarom niet vervangen. Sluit dit venster en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>everyone</source>
        <translation>iedereen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::LanguageMenu</name>
    <message>
        <source>All but English are machine-translated.</source>
        <translation>Alle talen behalve Engels zijn machinaal vertaald.</translation>
    </message>
    <message>
        <source>L&amp;anguage</source>
        <translation>&amp;Taal</translation>
    </message>
    <message>
        <source>Language</source>
        <translation>Taal</translation>
    </message>
    <message>
        <source>The manual is in English.</source>
        <translation>De handleiding is in het Engels.</translation>
    </message>
    <message>
        <source>The system's language</source>
        <translation>Systeemtaal</translation>
    </message>
    <message>
        <source>The window and its reports change language the next time you start gaitdesk.</source>
        <translation>Het venster en de rapporten wisselen van taal wanneer u gaitdesk de volgende keer start.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MainWindow</name>
    <message>
        <source>&amp;Close the session</source>
        <translation>Sessie &amp;sluiten</translation>
    </message>
    <message>
        <source>&amp;Cut into trials…</source>
        <translation>In trials &amp;knippen…</translation>
    </message>
    <message>
        <source>&amp;Edit</source>
        <translation>Be&amp;werken</translation>
    </message>
    <message>
        <source>&amp;File</source>
        <translation>&amp;Bestand</translation>
    </message>
    <message>
        <source>&amp;Lab settings…</source>
        <translation>&amp;Labinstellingen…</translation>
    </message>
    <message>
        <source>&amp;Open a recording…</source>
        <translation>&amp;Registratie openen…</translation>
    </message>
    <message>
        <source>&amp;Patient</source>
        <translation>&amp;Patiënt</translation>
    </message>
    <message>
        <source>&amp;Quit</source>
        <translation>&amp;Afsluiten</translation>
    </message>
    <message>
        <source>&amp;Redo</source>
        <translation>O&amp;pnieuw</translation>
    </message>
    <message>
        <source>&amp;Review</source>
        <translation>&amp;Controle</translation>
    </message>
    <message>
        <source>&amp;Study</source>
        <translation>&amp;Studie</translation>
    </message>
    <message>
        <source>&amp;Test–retest study…</source>
        <translation>&amp;Test-hertest-studie…</translation>
    </message>
    <message>
        <source>&amp;Undo</source>
        <translation>&amp;Ongedaan maken</translation>
    </message>
    <message>
        <source>&amp;Validation study…</source>
        <translation>&amp;Validatiestudie…</translation>
    </message>
    <message>
        <source>&amp;View</source>
        <translation>Beel&amp;d</translation>
    </message>
    <message>
        <source>&amp;Walk</source>
        <translation>&amp;Loopreeks</translation>
    </message>
    <message>
        <source>Back &amp;up or restore…</source>
        <translation>Back-up maken of &amp;terugzetten…</translation>
    </message>
    <message>
        <source>Choose the &amp;operator…</source>
        <translation>&amp;Gebruiker kiezen…</translation>
    </message>
    <message>
        <source>Compare</source>
        <translation>Vergelijken</translation>
    </message>
    <message>
        <source>Curves</source>
        <translation>Curven</translation>
    </message>
    <message>
        <source>Days</source>
        <translation>Dagen</translation>
    </message>
    <message>
        <source>Enter a test by stopwatch or tape…</source>
        <translation>Test met stopwatch of meetlint invoeren…</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Events</translation>
    </message>
    <message>
        <source>Go to the &amp;editor</source>
        <translation>Naar de &amp;editor</translation>
    </message>
    <message>
        <source>History</source>
        <translation>Geschiedenis</translation>
    </message>
    <message>
        <source>Import a &amp;folder…</source>
        <translation>&amp;Map importeren…</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Markeren als gecontroleerd</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Next &amp;page</source>
        <translation>Volgende &amp;pagina</translation>
    </message>
    <message>
        <source>Next &amp;side panel</source>
        <translation>Volgend &amp;zijpaneel</translation>
    </message>
    <message>
        <source>Next doubt</source>
        <translation>Volgende twijfel</translation>
    </message>
    <message>
        <source>Next doubt (%1)</source>
        <translation>Volgende twijfel (%1)</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Open &amp;with options (sensor, rate, units, axes)…</source>
        <translation>Openen met &amp;opties (sensor, frequentie, eenheden, assen)…</translation>
    </message>
    <message>
        <source>Open the synthetic &amp;demo</source>
        <translation>Synthetische &amp;demo openen</translation>
    </message>
    <message>
        <source>Open two &amp;heel sensors…</source>
        <translation>Twee &amp;hielsensoren openen…</translation>
    </message>
    <message>
        <source>Operator:</source>
        <translation>Gebruiker:</translation>
    </message>
    <message>
        <source>Picture</source>
        <translation>Figuur</translation>
    </message>
    <message>
        <source>Quit</source>
        <translation>Afsluiten</translation>
    </message>
    <message>
        <source>Report</source>
        <translation>Rapport</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultaten</translation>
    </message>
    <message>
        <source>Review</source>
        <translation>Controle</translation>
    </message>
    <message>
        <source>Show or hide the &amp;list</source>
        <translation>&amp;Lijst tonen of verbergen</translation>
    </message>
    <message>
        <source>Strides</source>
        <translation>Schreden</translation>
    </message>
    <message>
        <source>Summary</source>
        <translation>Samenvatting</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Toolbar</source>
        <translation>Werkbalk</translation>
    </message>
    <message>
        <source>Trends</source>
        <translation>Verloop</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Trials</translation>
    </message>
    <message>
        <source>Use another data&amp;base…</source>
        <translation>Andere data&amp;base gebruiken…</translation>
    </message>
    <message>
        <source>Working</source>
        <translation>Berekening</translation>
    </message>
    <message>
        <source>Your comment has not been stored. Quit and lose it?</source>
        <translation>Uw commentaar is niet opgeslagen. Afsluiten en het verloren laten gaan?</translation>
    </message>
    <message>
        <source>gaitdesk is still at work. Stop it and quit?</source>
        <translation>gaitdesk is nog bezig. Stoppen en afsluiten?</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MarkerDialog</name>
    <message>
        <source>%1  (%2 m high, seen %3 %)</source>
        <translation>%1  (%2 m hoog, %3% zichtbaar)</translation>
    </message>
    <message>
        <source>&amp;Left heel:</source>
        <translation>&amp;Linkerhiel:</translation>
    </message>
    <message>
        <source>&amp;Pelvis:</source>
        <translation>&amp;Bekken:</translation>
    </message>
    <message>
        <source>&amp;Right heel:</source>
        <translation>&amp;Rechterhiel:</translation>
    </message>
    <message>
        <source>&amp;Second pelvis marker:</source>
        <translation>&amp;Tweede bekkenmarker:</translation>
    </message>
    <message>
        <source>Choose markers</source>
        <translation>Markers kiezen</translation>
    </message>
    <message>
        <source>For the pelvis choose the sacrum, or a left and a right marker, whose middle is used.</source>
        <translation>Kies voor het bekken het sacrum, of een linker- en een rechtermarker, waarvan het midden wordt gebruikt.</translation>
    </message>
    <message>
        <source>Heel strikes need a marker on each heel.</source>
        <translation>Voor hielcontacten is een marker op elke hiel nodig.</translation>
    </message>
    <message>
        <source>L&amp;eft toe:</source>
        <translation>L&amp;inkerteen:</translation>
    </message>
    <message>
        <source>None</source>
        <comment>marker</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>One marker is chosen twice. Each can have only one role.</source>
        <translation>Eén marker is tweemaal gekozen. Elke marker kan maar één rol hebben.</translation>
    </message>
    <message>
        <source>R&amp;ight toe:</source>
        <translation>R&amp;echterteen:</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
    <message>
        <source>Toe-offs need a marker on each toe.</source>
        <translation>Voor teenafzetten is aan elke voet een teenmarker nodig.</translation>
    </message>
    <message>
        <source>Use these markers</source>
        <translation>Deze markers gebruiken</translation>
    </message>
    <message>
        <source>Without a pelvis, events are found from the feet alone.</source>
        <translation>Zonder bekken worden de events alleen uit de voeten bepaald.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MethodPanel</name>
    <message>
        <source>As published</source>
        <translation>Zoals gepubliceerd</translation>
    </message>
    <message>
        <source>Detect again</source>
        <translation>Opnieuw detecteren</translation>
    </message>
    <message>
        <source>Draws this method's events over the present ones, which do not change.</source>
        <translation>Tekent de events van deze methode over de huidige heen, die niet veranderen.</translation>
    </message>
    <message>
        <source>Finds the events again with these settings.</source>
        <translation>Zoekt de events opnieuw met deze instellingen.</translation>
    </message>
    <message>
        <source>Follows the paper's rules as printed, also where a change is known to do better. Use it to repeat the study.</source>
        <translation>Volgt de regels van het artikel letterlijk, ook waar bekend is dat een aanpassing beter werkt. Gebruik dit om de studie te herhalen.</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>No method can find events in this recording.</source>
        <translation>Geen enkele methode kan in deze registratie events vinden.</translation>
    </message>
    <message numerus="yes">
        <source>Only in the %n given walks</source>
        <translation><numerusform>Alleen in %n opgegeven loopreeks</numerusform><numerusform>Alleen in de %n opgegeven loopreeksen</numerusform></translation>
    </message>
    <message>
        <source>Open a recording to choose how its events are found.</source>
        <translation>Open een registratie om te kiezen hoe de events worden gevonden.</translation>
    </message>
    <message>
        <source>Overlay</source>
        <comment>verb</comment>
        <translation>Eroverheen</translation>
    </message>
    <message>
        <source>Overlay: %1.</source>
        <translation>Eroverheen: %1.</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>The present events are from: %1.</source>
        <translation>De huidige events komen van: %1.</translation>
    </message>
    <message>
        <source>The present events were given, not detected.</source>
        <translation>De huidige events zijn aangeleverd, niet gedetecteerd.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::MountingBox</name>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>Bij %1 s is hij anders bevestigd.</translation>
    </message>
    <message>
        <source>Forward</source>
        <translation>Naar voren</translation>
    </message>
    <message>
        <source>How the sensor sat</source>
        <translation>Hoe de sensor zat</translation>
    </message>
    <message>
        <source>It faced about %1° to the left, which was corrected.</source>
        <translation>De sensor stond ongeveer %1° naar links gedraaid; dat is gecorrigeerd.</translation>
    </message>
    <message>
        <source>It faced about %1° to the right, which was corrected.</source>
        <translation>De sensor stond ongeveer %1° naar rechts gedraaid; dat is gecorrigeerd.</translation>
    </message>
    <message>
        <source>State the axes myself</source>
        <translation>Zelf de assen opgeven</translation>
    </message>
    <message>
        <source>The sensor's %1 pointed up, %2 to the person's right and %3 forward.</source>
        <translation>Van de sensor wees %1 omhoog, %2 naar de rechterzijde van de persoon en %3 naar voren.</translation>
    </message>
    <message>
        <source>This follows the names of the file's columns.</source>
        <translation>Dit volgt de kolomnamen van het bestand.</translation>
    </message>
    <message>
        <source>This was found from the recording.</source>
        <translation>Dit is uit de registratie afgeleid.</translation>
    </message>
    <message>
        <source>This was stated by hand.</source>
        <translation>Dit is handmatig opgegeven.</translation>
    </message>
    <message>
        <source>To the person's right</source>
        <translation>Naar rechts voor de persoon</translation>
    </message>
    <message>
        <source>Up</source>
        <translation>Omhoog</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NamesDialog</name>
    <message>
        <source>%1: choose its side, and for EMG name the muscle.</source>
        <translation>%1: kies de zijde, en noem bij EMG de spier.</translation>
    </message>
    <message>
        <source>&amp;Remember my changes for every file that the lab imports</source>
        <translation>Mijn wijzigingen &amp;onthouden voor elk bestand dat het lab importeert</translation>
    </message>
    <message>
        <source>Analog channels</source>
        <translation>Analoge kanalen</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Events</translation>
    </message>
    <message>
        <source>Leave it out</source>
        <translation>Weglaten</translation>
    </message>
    <message>
        <source>Muscle</source>
        <translation>Spier</translation>
    </message>
    <message>
        <source>Names in the file</source>
        <translation>Namen in het bestand</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Onbekend</translation>
    </message>
    <message>
        <source>Say what the labels mean that gaitdesk does not know. A model's output must have the axes and signs of Plug-in Gait. Do not remember a channel whose muscle changes from patient to patient.</source>
        <translation>Geef aan wat de labels betekenen die gaitdesk niet kent. Modeluitvoer moet de assen en tekens van Plug-in Gait hebben. Laat geen kanaal onthouden waarvan de spier per patiënt verschilt.</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Zijde</translation>
    </message>
    <message>
        <source>Side as stored</source>
        <translation>Zijde zoals opgeslagen</translation>
    </message>
    <message>
        <source>The model's outputs</source>
        <translation>Modeluitvoer</translation>
    </message>
    <message>
        <source>Use these names</source>
        <translation>Deze namen gebruiken</translation>
    </message>
</context>
<context>
    <name>gaitdesk::NormalCurvesDialog</name>
    <message>
        <source>%1: the first age is above the second.</source>
        <translation>%1: de eerste leeftijd is hoger dan de tweede.</translation>
    </message>
    <message>
        <source>&amp;Import a table…</source>
        <translation>Tabel &amp;importeren…</translation>
    </message>
    <message>
        <source>&amp;Make from sessions…</source>
        <translation>Uit sessies &amp;maken…</translation>
    </message>
    <message>
        <source>A patient is set against the first ticked group that fits their age. A table has the columns curve, percent, mean, sd and group.</source>
        <translation>Een patiënt wordt vergeleken met de eerste aangevinkte groep die bij de leeftijd past. Een tabel heeft de kolommen curve, percent, mean, sd en group.</translation>
    </message>
    <message>
        <source>Fewer than five of the people ticked have curves. Tick more.</source>
        <translation>Minder dan vijf van de aangevinkte personen hebben curven. Vink er meer aan.</translation>
    </message>
    <message>
        <source>From age</source>
        <translation>Vanaf leeftijd</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groep</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Normcurven</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Tables (*.csv *.tsv *.txt *.xlsx);;All files (*)</source>
        <translation>Tabellen (*.csv *.tsv *.txt *.xlsx);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>To age</source>
        <translation>Tot leeftijd</translation>
    </message>
    <message>
        <source>any</source>
        <comment>age</comment>
        <translation>elke</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OperatorBox</name>
    <message>
        <source>Another name…</source>
        <translation>Andere naam…</translation>
    </message>
    <message>
        <source>Choose your name</source>
        <translation>Kies uw naam</translation>
    </message>
    <message>
        <source>Operator</source>
        <translation>Gebruiker</translation>
    </message>
    <message>
        <source>Who are you?</source>
        <translation>Wie bent u?</translation>
    </message>
    <message>
        <source>Your name is stored with your corrections and reviews:</source>
        <translation>Uw naam wordt opgeslagen bij uw correcties en controles:</translation>
    </message>
    <message>
        <source>Your name, which is stored with your corrections.</source>
        <translation>Uw naam, die bij uw correcties wordt opgeslagen.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverVisitsView</name>
    <message>
        <source>%1 by side</source>
        <translation>%1 per zijde</translation>
    </message>
    <message>
        <source>%1 by side (%2)</source>
        <translation>%1 per zijde (%2)</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95%-interval</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Conditie</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Bevinding</translation>
    </message>
    <message>
        <source>Measure:</source>
        <translation>Uitkomstmaat:</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Noot</translation>
    </message>
    <message>
        <source>Reference mean</source>
        <translation>Referentiegemiddelde</translation>
    </message>
    <message>
        <source>Reference range</source>
        <translation>Referentiebereik</translation>
    </message>
    <message>
        <source>Since the visit before</source>
        <translation>Sinds het vorige bezoek</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stappen</translation>
    </message>
    <message>
        <source>The bars are 95 % intervals.</source>
        <translation>De balken zijn 95%-intervallen.</translation>
    </message>
    <message>
        <source>The measure at each visit</source>
        <translation>De uitkomstmaat bij elk bezoek</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Waarde</translation>
    </message>
</context>
<context>
    <name>gaitdesk::OverviewBar</name>
    <message>
        <source>Overview of the recording</source>
        <translation>Overzicht van de registratie</translation>
    </message>
    <message>
        <source>The whole recording, with its walks and doubtful steps. Click or drag to go there.</source>
        <translation>De hele registratie, met de loopreeksen en twijfelachtige stappen. Klik of sleep om ergens heen te gaan.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ParameterForm</name>
    <message>
        <source>Not given</source>
        <translation>Niet opgegeven</translation>
    </message>
    <message>
        <source>Restore defaults</source>
        <translation>Standaard herstellen</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PassEditor</name>
    <message>
        <source>%1 s (%2 % likely)</source>
        <translation>%1 s (%2% kans)</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Niet eenduidig</translation>
    </message>
    <message>
        <source>Choose a place…</source>
        <translation>Positie kiezen…</translation>
    </message>
    <message>
        <source>Double-click a pass to see it in the editor, where it can be dragged.</source>
        <translation>Dubbelklik op een passage om die in de editor te zien, waar u die kunt verslepen.</translation>
    </message>
    <message>
        <source>Drift</source>
        <translation>Drift</translation>
    </message>
    <message>
        <source>Drift:</source>
        <translation>Drift:</translation>
    </message>
    <message>
        <source>Fits at:</source>
        <translation>Past op:</translation>
    </message>
    <message>
        <source>Forget what was set by hand, and place every pass from the evidence.</source>
        <translation>Vergeten wat handmatig is ingesteld, en elke passage op basis van de gegevens plaatsen.</translation>
    </message>
    <message>
        <source>How much faster the sensor's clock runs, in parts per million.</source>
        <translation>Hoeveel sneller de klok van de sensor loopt, in delen per miljoen.</translation>
    </message>
    <message>
        <source>Offset</source>
        <translation>Offset</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Offset (s)</translation>
    </message>
    <message>
        <source>Offset:</source>
        <translation>Offset:</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Place again</source>
        <translation>Opnieuw plaatsen</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Plaatsing</translation>
    </message>
    <message>
        <source>Same clock</source>
        <translation>Zelfde klok</translation>
    </message>
    <message>
        <source>Sensor time minus reference time. Type it only if you know it: the detector's delay is then measured against it.</source>
        <translation>Sensortijd min referentietijd. Typ dit alleen als u het weet: de vertraging van de detector wordt er dan aan afgemeten.</translation>
    </message>
    <message>
        <source>Show</source>
        <translation>Tonen</translation>
    </message>
    <message>
        <source>Show the pass in the editor, where it can be dragged.</source>
        <translation>De passage tonen in de editor, waar u die kunt verslepen.</translation>
    </message>
    <message>
        <source>The two systems share a clock: every offset is 0.</source>
        <translation>De twee systemen delen een klok: elke offset is 0.</translation>
    </message>
    <message>
        <source>ppm</source>
        <translation>ppm</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDialog</name>
    <message>
        <source>&amp;Affected side:</source>
        <translation>&amp;Aangedane zijde:</translation>
    </message>
    <message>
        <source>&amp;Birth date:</source>
        <translation>&amp;Geboortedatum:</translation>
    </message>
    <message>
        <source>&amp;Diagnosis:</source>
        <translation>&amp;Diagnose:</translation>
    </message>
    <message>
        <source>&amp;ID:</source>
        <translation>&amp;ID:</translation>
    </message>
    <message>
        <source>&amp;Name:</source>
        <translation>&amp;Naam:</translation>
    </message>
    <message>
        <source>Change the ID</source>
        <translation>ID wijzigen</translation>
    </message>
    <message>
        <source>Change this patient's ID from “%1” to “%2”?</source>
        <translation>Het ID van deze patiënt wijzigen van ‘%1’ in ‘%2’?</translation>
    </message>
    <message>
        <source>Edit patient</source>
        <translation>Patiënt bewerken</translation>
    </message>
    <message>
        <source>Give the patient an ID.</source>
        <translation>Geef de patiënt een ID.</translation>
    </message>
    <message>
        <source>Look for &amp;freezing of gait</source>
        <translation>Zoeken naar &amp;freezing</translation>
    </message>
    <message>
        <source>N&amp;otes:</source>
        <translation>N&amp;otities:</translation>
    </message>
    <message>
        <source>New patient</source>
        <translation>Nieuwe patiënt</translation>
    </message>
    <message>
        <source>Not stated</source>
        <translation>Niet vermeld</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Se&amp;x:</source>
        <translation>Ge&amp;slacht:</translation>
    </message>
    <message>
        <source>The birth date should be a past date with a four-digit year, %1.</source>
        <translation>De geboortedatum moet in het verleden liggen en een jaartal van vier cijfers hebben, %1.</translation>
    </message>
    <message>
        <source>such as %1</source>
        <translation>bijvoorbeeld %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PatientDocument</name>
    <message>
        <source>This patient has no visit yet. Drop their recordings here, or choose Open.</source>
        <translation>Deze patiënt heeft nog geen bezoek. Sleep de opnamen hierheen of kies Openen.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Resultaten berekenen…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::PictureView</name>
    <message>
        <source>The wheel zooms, and dragging moves the picture.</source>
        <translation>Het muiswiel zoomt, slepen verplaatst het beeld.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecentMenu</name>
    <message>
        <source>Nothing yet</source>
        <translation>Nog niets</translation>
    </message>
    <message>
        <source>Open &amp;recent</source>
        <translation>Onlangs &amp;geopend</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordModel</name>
    <message>
        <source>No patient yet</source>
        <translation>Nog geen patiënt</translation>
    </message>
    <message>
        <source>Not reviewed yet</source>
        <translation>Nog niet gecontroleerd</translation>
    </message>
    <message>
        <source>Reviewed by %1</source>
        <translation>Gecontroleerd door %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::RecordsPanel</name>
    <message>
        <source>&amp;Add recordings to this patient…</source>
        <translation>&amp;Registraties aan deze patiënt toevoegen…</translation>
    </message>
    <message>
        <source>&amp;Bring back or purge deleted records…</source>
        <translation>Verwijderde items &amp;terughalen of definitief wissen…</translation>
    </message>
    <message>
        <source>&amp;Delete patient…</source>
        <translation>Patiënt &amp;verwijderen…</translation>
    </message>
    <message>
        <source>&amp;Delete session…</source>
        <translation>Sessie &amp;verwijderen…</translation>
    </message>
    <message>
        <source>&amp;Delete…</source>
        <translation>&amp;Verwijderen…</translation>
    </message>
    <message>
        <source>&amp;Edit patient…</source>
        <translation>Patiënt &amp;bewerken…</translation>
    </message>
    <message>
        <source>&amp;Find</source>
        <translation>&amp;Zoeken</translation>
    </message>
    <message>
        <source>&amp;New patient…</source>
        <translation>&amp;Nieuwe patiënt…</translation>
    </message>
    <message>
        <source>&amp;Refresh the list</source>
        <translation>&amp;Lijst vernieuwen</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Delete the patient “%1” with all their sessions? They can be brought back from the Patient menu.</source>
        <translation>De patiënt ‘%1’ met alle sessies verwijderen? U kunt ze terughalen via het menu Patiënt.</translation>
    </message>
    <message>
        <source>Delete the session “%1”? It can be brought back from the Patient menu.</source>
        <translation>De sessie ‘%1’ verwijderen? U kunt die terughalen via het menu Patiënt.</translation>
    </message>
    <message>
        <source>E&amp;xport this patient for another lab…</source>
        <translation>Deze patiënt e&amp;xporteren voor een ander lab…</translation>
    </message>
    <message>
        <source>Merge a patient file from another &amp;lab…</source>
        <translation>Patiëntbestand van een ander lab samenv&amp;oegen…</translation>
    </message>
    <message>
        <source>Next session to re&amp;view</source>
        <translation>Volgende te &amp;controleren sessie</translation>
    </message>
    <message>
        <source>No other session is waiting for review.</source>
        <translation>Er wacht geen andere sessie op controle.</translation>
    </message>
    <message>
        <source>Patients and sessions</source>
        <translation>Patiënten en sessies</translation>
    </message>
    <message>
        <source>Search patients and sessions</source>
        <translation>Patiënten en sessies zoeken</translation>
    </message>
    <message>
        <source>Show only the sessions that have not been marked as reviewed.</source>
        <translation>Alleen de sessies tonen die niet als gecontroleerd zijn gemarkeerd.</translation>
    </message>
    <message>
        <source>To review (%1)</source>
        <translation>Te controleren (%1)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportDialog</name>
    <message>
        <source>%1 (version %2)</source>
        <translation>%1 (versie %2)</translation>
    </message>
    <message>
        <source>%1, version %2</source>
        <translation>%1, versie %2</translation>
    </message>
    <message>
        <source>&amp;Adopt for verdicts on change…</source>
        <translation>&amp;Overnemen voor oordelen over verandering…</translation>
    </message>
    <message>
        <source>Adopt</source>
        <translation>Overnemen</translation>
    </message>
    <message>
        <source>Adopt the figures of:</source>
        <translation>Cijfers overnemen van:</translation>
    </message>
    <message>
        <source>Adopted.</source>
        <translation>Overgenomen.</translation>
    </message>
    <message>
        <source>Comparing…</source>
        <translation>Vergelijken…</translation>
    </message>
    <message>
        <source>Export &amp;PDF…</source>
        <translation>&amp;PDF exporteren…</translation>
    </message>
    <message>
        <source>Export C&amp;SV…</source>
        <translation>C&amp;SV exporteren…</translation>
    </message>
    <message>
        <source>Export CSV into</source>
        <translation>CSV exporteren naar</translation>
    </message>
    <message>
        <source>Export PDF</source>
        <translation>PDF exporteren</translation>
    </message>
    <message>
        <source>Make a &amp;new version</source>
        <translation>&amp;Nieuwe versie maken</translation>
    </message>
    <message>
        <source>PDF (*.pdf)</source>
        <translation>PDF (*.pdf)</translation>
    </message>
    <message>
        <source>Sections</source>
        <translation>Onderdelen</translation>
    </message>
    <message>
        <source>Stored</source>
        <translation>Opgeslagen</translation>
    </message>
    <message>
        <source>Stored by</source>
        <translation>Opgeslagen door</translation>
    </message>
    <message>
        <source>The new version is stored. The earlier one is kept.</source>
        <translation>De nieuwe versie is opgeslagen. De eerdere blijft bewaard.</translation>
    </message>
    <message>
        <source>Verdicts on change will go by the MDCs of “%1”, for all patients, methods and conditions. Signed reports stay as they are. To undo this, remove the source under File → Lab settings.</source>
        <translation>Verandering wordt voortaan beoordeeld met de MDC's van ‘%1’, voor alle patiënten, methoden en condities. Ondertekende rapporten blijven zoals ze zijn. Verwijder de bron onder Bestand → Labinstellingen om dit ongedaan te maken.</translation>
    </message>
    <message>
        <source>Written to %1</source>
        <translation>Opgeslagen in %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportList</name>
    <message>
        <source>%1, version %2</source>
        <translation>%1, versie %2</translation>
    </message>
    <message>
        <source>%1, version %2, out of date</source>
        <translation>%1, versie %2, verouderd</translation>
    </message>
    <message>
        <source>Delete</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Delete version %1 of “%2”?</source>
        <translation>Versie %1 van ‘%2’ verwijderen?</translation>
    </message>
    <message>
        <source>Delete…</source>
        <translation>Verwijderen…</translation>
    </message>
    <message>
        <source>Open</source>
        <translation>Openen</translation>
    </message>
    <message>
        <source>Stored reports</source>
        <translation>Opgeslagen rapporten</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReportView</name>
    <message>
        <source>%1:</source>
        <translation>%1:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ResultsPanel</name>
    <message>
        <source>Asymmetry</source>
        <translation>Asymmetrie</translation>
    </message>
    <message>
        <source>Asymmetry, by pass</source>
        <translation>Asymmetrie, per passage</translation>
    </message>
    <message>
        <source>Choose a row to see what it means, and why it is marked ⚠ or has no value.</source>
        <translation>Kies een rij om te zien wat die betekent, en waarom er ⚠ bij staat of de waarde ontbreekt.</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Belangrijkste resultaten</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Gemiddelde</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Uitkomstmaat</translation>
    </message>
    <message>
        <source>Results</source>
        <translation>Resultaten</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Waarde</translation>
    </message>
    <message>
        <source>Variability, all steps</source>
        <translation>Variabiliteit, alle stappen</translation>
    </message>
    <message>
        <source>Variability, pooled</source>
        <translation>Variabiliteit, gepoold</translation>
    </message>
</context>
<context>
    <name>gaitdesk::ReviewPanel</name>
    <message>
        <source>%1, near %2</source>
        <comment>a correction, and its time</comment>
        <translation>%1, rond %2</translation>
    </message>
    <message>
        <source>&amp;Accept this step and go on</source>
        <translation>Deze stap &amp;accepteren en doorgaan</translation>
    </message>
    <message>
        <source>&amp;Next doubtful step</source>
        <translation>&amp;Volgende twijfelachtige stap</translation>
    </message>
    <message>
        <source>&amp;Previous doubtful step</source>
        <translation>V&amp;orige twijfelachtige stap</translation>
    </message>
    <message>
        <source>Accept (A)</source>
        <translation>Accepteer (A)</translation>
    </message>
    <message>
        <source>Apply the &amp;fix and go on</source>
        <translation>&amp;Correctie toepassen en doorgaan</translation>
    </message>
    <message>
        <source>Correct it by hand, or accept it.</source>
        <translation>Corrigeer de stap handmatig of accepteer die.</translation>
    </message>
    <message>
        <source>Doubtful steps</source>
        <translation>Twijfelachtige stappen</translation>
    </message>
    <message>
        <source>Doubtful steps: %1. Press N to go to the next.</source>
        <translation>Twijfelachtige stappen: %1. Druk op N om naar de volgende te gaan.</translation>
    </message>
    <message>
        <source>Fix (F)</source>
        <translation>Corrigeer (F)</translation>
    </message>
    <message>
        <source>Fix: %1</source>
        <translation>Correctie: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed</source>
        <translation>Markeren als gecontroleerd</translation>
    </message>
    <message>
        <source>Mark the session as &amp;reviewed</source>
        <translation>Sessie &amp;markeren als gecontroleerd</translation>
    </message>
    <message>
        <source>Marked as reviewed. Doubtful steps left open: %1.</source>
        <translation>Gemarkeerd als gecontroleerd. Nog openstaande twijfelachtige stappen: %1.</translation>
    </message>
    <message>
        <source>Next (N)</source>
        <translation>Volgende (N)</translation>
    </message>
    <message>
        <source>No doubtful steps are left.</source>
        <translation>Er zijn geen twijfelachtige stappen meer.</translation>
    </message>
    <message>
        <source>No doubtful steps.</source>
        <translation>Geen twijfelachtige stappen.</translation>
    </message>
    <message>
        <source>No doubtful steps. When you have looked the walk over, mark the session as reviewed (Ctrl+R).</source>
        <translation>Geen twijfelachtige stappen. Markeer de sessie als gecontroleerd (Ctrl+R) wanneer u de loopreeks hebt bekeken.</translation>
    </message>
    <message>
        <source>Reason</source>
        <translation>Reden</translation>
    </message>
    <message>
        <source>Reviewed</source>
        <translation>Gecontroleerd</translation>
    </message>
    <message>
        <source>Side</source>
        <translation>Zijde</translation>
    </message>
    <message>
        <source>There are no steps to review.</source>
        <translation>Er zijn geen stappen om te controleren.</translation>
    </message>
    <message>
        <source>Time</source>
        <translation>Tijd</translation>
    </message>
</context>
<context>
    <name>gaitdesk::SideBySideView</name>
    <message>
        <source>All measures</source>
        <translation>Alle uitkomstmaten</translation>
    </message>
    <message>
        <source>Among many measures, about one in twenty lies beyond normal variation by chance.</source>
        <translation>Van veel uitkomstmaten valt ongeveer één op de twintig door toeval buiten de normale variatie.</translation>
    </message>
    <message>
        <source>Change</source>
        <comment>noun</comment>
        <translation>Verandering</translation>
    </message>
    <message>
        <source>Choose two different visits or conditions of this patient.</source>
        <translation>Kies twee verschillende bezoeken of condities van deze patiënt.</translation>
    </message>
    <message>
        <source>Finding</source>
        <comment>verdict on a change</comment>
        <translation>Bevinding</translation>
    </message>
    <message>
        <source>From:</source>
        <translation>Van:</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Uitkomstmaat</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Noot</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Naast elkaar</translation>
    </message>
    <message>
        <source>The change is read backward in time, from the later visit to the earlier.</source>
        <translation>De verandering wordt terug in de tijd gelezen, van het latere bezoek naar het eerdere.</translation>
    </message>
    <message>
        <source>The two differ in their conditions, so a difference need not be a change in the patient.</source>
        <translation>De condities verschillen, dus een verschil hoeft geen verandering bij de patiënt te zijn.</translation>
    </message>
    <message>
        <source>To:</source>
        <translation>Naar:</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StandardSpeedView</name>
    <message>
        <source>95 % interval</source>
        <translation>95%-interval</translation>
    </message>
    <message>
        <source>At %1 m/s</source>
        <translation>Bij %1 m/s</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Uitkomstmaat</translation>
    </message>
    <message>
        <source>Measure to plot:</source>
        <translation>Uitkomstmaat in grafiek:</translation>
    </message>
    <message>
        <source>Most measures change with speed. Tick three or more walks of one visit, from slow to fast, to read each measure at one speed (Moe-Nilssen and Helbostad 2004).</source>
        <translation>De meeste uitkomstmaten veranderen met de snelheid. Vink drie of meer loopreeksen van één bezoek aan, van langzaam tot snel, om elke uitkomstmaat bij één snelheid af te lezen (Moe-Nilssen en Helbostad 2004).</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Noot</translation>
    </message>
    <message>
        <source>Standard speed:</source>
        <translation>Standaardsnelheid:</translation>
    </message>
    <message>
        <source>The value of at least one walk is flagged.</source>
        <translation>De waarde van minstens één loopreeks heeft een kanttekening.</translation>
    </message>
    <message>
        <source>Values at the standard speed</source>
        <translation>Waarden bij de standaardsnelheid</translation>
    </message>
    <message>
        <source>Walks to use</source>
        <translation>Te gebruiken loopreeksen</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StridesPanel</name>
    <message>
        <source>% of stride</source>
        <translation>% van schrede</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (voorwaarts)</translation>
    </message>
    <message>
        <source>Axis</source>
        <translation>As</translation>
    </message>
    <message>
        <source>Click a curve that stands apart to go to its heel strike.</source>
        <translation>Klik op een afwijkende curve om naar het hielcontact ervan te gaan.</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (rechts)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (omhoog)</translation>
    </message>
    <message>
        <source>left, median</source>
        <translation>links, mediaan</translation>
    </message>
    <message>
        <source>right, median</source>
        <translation>rechts, mediaan</translation>
    </message>
    <message>
        <source>selected</source>
        <translation>geselecteerd</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyDialog</name>
    <message>
        <source>&amp;Make and store the report</source>
        <translation>Rapport &amp;maken en opslaan</translation>
    </message>
    <message>
        <source>&amp;Stop</source>
        <translation>&amp;Stoppen</translation>
    </message>
    <message>
        <source>&amp;Title:</source>
        <translation>&amp;Titel:</translation>
    </message>
    <message>
        <source>Compare single trials, not visits</source>
        <translation>Losse trials vergelijken, geen bezoeken</translation>
    </message>
    <message>
        <source>Leave out ambiguous passes</source>
        <translation>Niet-eenduidige passages weglaten</translation>
    </message>
    <message>
        <source>New study</source>
        <translation>Nieuwe studie</translation>
    </message>
    <message>
        <source>No session has a reference yet. Open one, and attach its reference under Compare.</source>
        <translation>Nog geen enkele sessie heeft een referentie. Open er een en voeg de referentie toe onder Vergelijken.</translation>
    </message>
    <message>
        <source>Sessions ticked: %1 of %2.</source>
        <translation>Aangevinkte sessies: %1 van %2.</translation>
    </message>
    <message>
        <source>Set &amp;group…</source>
        <translation>&amp;Groep instellen…</translation>
    </message>
    <message>
        <source>Set c&amp;ondition…</source>
        <translation>&amp;Conditie instellen…</translation>
    </message>
    <message>
        <source>Start from this study</source>
        <translation>Uitgaan van deze studie</translation>
    </message>
    <message>
        <source>Stored studies</source>
        <translation>Opgeslagen studies</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Test-hertest-studie</translation>
    </message>
    <message>
        <source>The condition of the selected rows:</source>
        <translation>De conditie van de geselecteerde rijen:</translation>
    </message>
    <message>
        <source>The group of the selected rows:</source>
        <translation>De groep van de geselecteerde rijen:</translation>
    </message>
    <message>
        <source>These are the sessions that have a reference. Groups are different people; conditions are different walks, such as usual and fast. Both may be empty.</source>
        <translation>Dit zijn de sessies met een referentie. Groepen zijn verschillende personen; condities zijn verschillende manieren van lopen, zoals normaal en snel. Beide mogen leeg zijn.</translation>
    </message>
    <message>
        <source>Tick all</source>
        <translation>Alles aanvinken</translation>
    </message>
    <message>
        <source>Tick its sessions and fill in its groups, to change them or add more.</source>
        <translation>De sessies ervan aanvinken en de groepen invullen, om ze te wijzigen of aan te vullen.</translation>
    </message>
    <message>
        <source>Tick none</source>
        <translation>Alles uitvinken</translation>
    </message>
    <message>
        <source>Tick selected</source>
        <translation>Selectie aanvinken</translation>
    </message>
    <message>
        <source>Tick the trials of people who were tested again while nothing about them had changed. Each group, test and condition gets its own table.</source>
        <translation>Vink de trials aan van personen die opnieuw zijn getest terwijl er bij hen niets was veranderd. Elke groep, test en conditie krijgt een eigen tabel.</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Validatiestudie</translation>
    </message>
</context>
<context>
    <name>gaitdesk::StudyTable</name>
    <message>
        <source>Condition</source>
        <translation>Conditie</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groep</translation>
    </message>
    <message>
        <source>No patient</source>
        <translation>Geen patiënt</translation>
    </message>
    <message>
        <source>None</source>
        <comment>reference</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patiënt</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registratie</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referentie</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Tweede referentie</translation>
    </message>
    <message>
        <source>Sessions</source>
        <translation>Sessies</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TestPage</name>
    <message>
        <source>Results</source>
        <translation>Resultaten</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>The results could not be worked out.</source>
        <translation>De resultaten konden niet worden berekend.</translation>
    </message>
    <message>
        <source>Working out the results…</source>
        <translation>Resultaten berekenen…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Text</name>
    <message>
        <source>% of a step</source>
        <translation>% van een stap</translation>
    </message>
    <message>
        <source>% of peak speed</source>
        <translation>% van pieksnelheid</translation>
    </message>
    <message>
        <source>% of template</source>
        <translation>% van sjabloon</translation>
    </message>
    <message>
        <source>% of the gait cycle</source>
        <translation>% van de gangcyclus</translation>
    </message>
    <message>
        <source>% of usual</source>
        <translation>% van normaal</translation>
    </message>
    <message>
        <source>%1  %2 m</source>
        <translation>%1  %2 m</translation>
    </message>
    <message>
        <source>%1 %</source>
        <translation>%1%</translation>
    </message>
    <message>
        <source>%1 (%2, %3)</source>
        <comment>a value and its two limits; with decimal commas, part them by a semicolon</comment>
        <translation>%1 (%2; %3)</translation>
    </message>
    <message>
        <source>%1 (90th percentile)</source>
        <translation>%1 (90e percentiel)</translation>
    </message>
    <message>
        <source>%1 (affected)</source>
        <translation>%1 (aangedaan)</translation>
    </message>
    <message>
        <source>%1 (age %2)</source>
        <translation>%1 (%2 jaar)</translation>
    </message>
    <message>
        <source>%1 (not valid)</source>
        <translation>%1 (niet geldig)</translation>
    </message>
    <message>
        <source>%1 (variation)</source>
        <translation>%1 (variatie)</translation>
    </message>
    <message>
        <source>%1 Hz</source>
        <translation>%1 Hz</translation>
    </message>
    <message>
        <source>%1 against %2</source>
        <translation>%1 versus %2</translation>
    </message>
    <message>
        <source>%1 against speed</source>
        <translation>%1 tegen loopsnelheid</translation>
    </message>
    <message>
        <source>%1 asymmetry</source>
        <translation>%1, asymmetrie</translation>
    </message>
    <message>
        <source>%1 asymmetry (by pass)</source>
        <translation>%1, asymmetrie (per passage)</translation>
    </message>
    <message>
        <source>%1 at %2</source>
        <translation>%1 op %2</translation>
    </message>
    <message>
        <source>%1 cannot be %2.</source>
        <translation>%1 kan niet %2 zijn.</translation>
    </message>
    <message>
        <source>%1 does not cover the whole cycle.</source>
        <translation>%1 beslaat niet de hele cyclus.</translation>
    </message>
    <message>
        <source>%1 files hold no clear date, so %2 is only the day on which they were saved. Check it, and set it under Trials.</source>
        <translation>%1 bestanden bevatten geen duidelijke datum; %2 is alleen de dag waarop ze zijn opgeslagen. Controleer die en stel hem in onder Trials.</translation>
    </message>
    <message>
        <source>%1 from the timed distance</source>
        <translation>%1 uit de geklokte afstand</translation>
    </message>
    <message>
        <source>%1 h %2 min</source>
        <translation>%1 u %2 min</translation>
    </message>
    <message>
        <source>%1 is given twice at %2 per cent.</source>
        <translation>%1 staat tweemaal bij %2 procent.</translation>
    </message>
    <message>
        <source>%1 is left out. %2</source>
        <translation>%1 is weggelaten. %2</translation>
    </message>
    <message>
        <source>%1 is not a count of steps.</source>
        <translation>%1 is geen aantal stappen.</translation>
    </message>
    <message>
        <source>%1 is not a person's height.</source>
        <translation>%1 is geen lichaamslengte.</translation>
    </message>
    <message>
        <source>%1 is not drawn, as its model has other signs.</source>
        <translation>%1 wordt niet getekend, omdat het model andere tekens heeft.</translation>
    </message>
    <message>
        <source>%1 is not the number of a pass.</source>
        <translation>%1 is geen nummer van een passage.</translation>
    </message>
    <message>
        <source>%1 is too large for a time or a length.</source>
        <translation>%1 is te groot voor een tijd of een lengte.</translation>
    </message>
    <message>
        <source>%1 is too large to compute with.</source>
        <translation>%1 is te groot om mee te rekenen.</translation>
    </message>
    <message>
        <source>%1 kg</source>
        <translation>%1 kg</translation>
    </message>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>%1 m/s</source>
        <translation>%1 m/s</translation>
    </message>
    <message>
        <source>%1 m/s lies outside the speeds walked, %2 to %3 m/s.</source>
        <translation>%1 m/s ligt buiten de gelopen snelheden, %2 tot %3 m/s.</translation>
    </message>
    <message>
        <source>%1 min</source>
        <translation>%1 min</translation>
    </message>
    <message>
        <source>%1 ms</source>
        <translation>%1 ms</translation>
    </message>
    <message>
        <source>%1 of %2 trials</source>
        <translation>%1 van %2 trials</translation>
    </message>
    <message>
        <source>%1 of trial %2</source>
        <translation>%1 van trial %2</translation>
    </message>
    <message>
        <source>%1 on %2</source>
        <translation>%1 op %2</translation>
    </message>
    <message>
        <source>%1 s</source>
        <translation>%1 s</translation>
    </message>
    <message>
        <source>%1 to %2</source>
        <translation>%1 tot %2</translation>
    </message>
    <message>
        <source>%1 variability</source>
        <translation>%1, variabiliteit</translation>
    </message>
    <message>
        <source>%1 variability (all steps)</source>
        <translation>%1, variabiliteit (alle stappen)</translation>
    </message>
    <message>
        <source>%1 variability (sides pooled)</source>
        <translation>%1, variabiliteit (zijden gepoold)</translation>
    </message>
    <message>
        <source>%1 was not used. %2</source>
        <translation>%1 is niet gebruikt. %2</translation>
    </message>
    <message>
        <source>%1 was not used: its times or places do not fit this file's.</source>
        <translation>%1 is niet gebruikt: de tijden of posities passen niet bij die van dit bestand.</translation>
    </message>
    <message>
        <source>%1 − %2</source>
        <translation>%1 − %2</translation>
    </message>
    <message>
        <source>%1, Bland-Altman</source>
        <translation>%1, Bland-Altman</translation>
    </message>
    <message>
        <source>%1, all bouts</source>
        <translation>%1, alle loopperioden</translation>
    </message>
    <message>
        <source>%1, bouts of 10 to 30 s</source>
        <translation>%1, loopperioden van 10 tot 30 s</translation>
    </message>
    <message>
        <source>%1, bouts over %2 s</source>
        <translation>%1, loopperioden boven %2 s</translation>
    </message>
    <message>
        <source>%1, by the sensor</source>
        <translation>%1, volgens de sensor</translation>
    </message>
    <message>
        <source>%1, byte %2</source>
        <translation>%1, byte %2</translation>
    </message>
    <message>
        <source>%1, corrected</source>
        <translation>%1, gecorrigeerd</translation>
    </message>
    <message>
        <source>%1, eq. %2</source>
        <comment>an equation of a paper</comment>
        <translation>%1, formule %2</translation>
    </message>
    <message>
        <source>%1, eq. %2 and %3</source>
        <translation>%1, formule %2 en %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <translation>%1, van %2 tot %3</translation>
    </message>
    <message>
        <source>%1, from %2 to %3</source>
        <comment>a phase and its times</comment>
        <translation>%1, van %2 tot %3</translation>
    </message>
    <message>
        <source>%1, left</source>
        <translation>%1, links</translation>
    </message>
    <message>
        <source>%1, line %2</source>
        <translation>%1, regel %2</translation>
    </message>
    <message>
        <source>%1, meaningful</source>
        <translation>%1, relevant</translation>
    </message>
    <message>
        <source>%1, part %2 of %3</source>
        <translation>%1, deel %2 van %3</translation>
    </message>
    <message>
        <source>%1, plain pendulum</source>
        <translation>%1, ongecorrigeerde slinger</translation>
    </message>
    <message>
        <source>%1, right</source>
        <translation>%1, rechts</translation>
    </message>
    <message>
        <source>%1, section %2</source>
        <comment>a section of a paper</comment>
        <translation>%1, paragraaf %2</translation>
    </message>
    <message>
        <source>%1, share of stride</source>
        <translation>%1, deel van schrede</translation>
    </message>
    <message>
        <source>%1, table %2</source>
        <comment>a table of a paper</comment>
        <translation>%1, tabel %2</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, as measured on clean plate contacts (strikes: %4, toe-offs: %5)</source>
        <translation>%1, met hielcontacten %2 ms en teenafzetten %3 ms verschoven, zoals gemeten bij zuivere krachtplaatcontacten (hielcontacten: %4, teenafzetten: %5)</translation>
    </message>
    <message>
        <source>%1, with heel strikes moved by %2 ms and toe-offs by %3 ms, the usual amounts, as there is no clean plate contact</source>
        <translation>%1, met hielcontacten %2 ms en teenafzetten %3 ms verschoven, de gebruikelijke waarden, omdat er geen zuiver krachtplaatcontact is</translation>
    </message>
    <message>
        <source>%1. %2: %3.</source>
        <translation>%1. %2: %3.</translation>
    </message>
    <message>
        <source>%1: %2</source>
        <translation>%1: %2</translation>
    </message>
    <message>
        <source>%1: %2 %3 % (%4).</source>
        <translation>%1: %2 %3 % (%4).</translation>
    </message>
    <message>
        <source>%1: %2.</source>
        <translation>%1: %2.</translation>
    </message>
    <message>
        <source>%1: changed from “%2” to “%3”</source>
        <translation>%1: gewijzigd van ‘%2’ in ‘%3’</translation>
    </message>
    <message>
        <source>%1: forward acceleration</source>
        <translation>%1: voorwaartse versnelling</translation>
    </message>
    <message>
        <source>%1: give %2 to %3 cm, or leave it empty.</source>
        <translation>%1: geef %2 tot %3 cm op, of laat het veld leeg.</translation>
    </message>
    <message>
        <source>%1: match with the template</source>
        <translation>%1: match met het sjabloon</translation>
    </message>
    <message>
        <source>%1: some people have more tests than others, so only the first %2 of each are used.</source>
        <translation>%1: sommige personen hebben meer tests dan andere, dus van ieder tellen alleen de eerste %2.</translation>
    </message>
    <message>
        <source>%1: the people were not all measured with the same equipment, methods and settings.</source>
        <translation>%1: niet alle personen zijn met dezelfde apparatuur, methoden en instellingen gemeten.</translation>
    </message>
    <message>
        <source>%1: the template</source>
        <translation>%1: het sjabloon</translation>
    </message>
    <message>
        <source>%1: these people have no second test, and are left out: %2.</source>
        <translation>%1: deze personen hebben geen tweede test en zijn weggelaten: %2.</translation>
    </message>
    <message>
        <source>%1; read together with %2</source>
        <translation>%1; samen gelezen met %2</translation>
    </message>
    <message numerus="yes">
        <source>%n steps on video</source>
        <translation><numerusform>%n stap op video</numerusform><numerusform>%n stappen op video</numerusform></translation>
    </message>
    <message>
        <source>&amp;Dark colours</source>
        <translation>&amp;Donkere kleuren</translation>
    </message>
    <message>
        <source>&amp;Height (cm):</source>
        <translation>&amp;Lichaamslengte (cm):</translation>
    </message>
    <message>
        <source>&amp;Leg length (cm):</source>
        <translation>&amp;Beenlengte (cm):</translation>
    </message>
    <message>
        <source>&amp;Mass (kg):</source>
        <translation>&amp;Gewicht (kg):</translation>
    </message>
    <message>
        <source>+1.96 SD</source>
        <translation>+1,96 SD</translation>
    </message>
    <message>
        <source>10 m walk</source>
        <translation>10-meterlooptest</translation>
    </message>
    <message>
        <source>30 s chair stand</source>
        <translation>30 s opstaan uit een stoel</translation>
    </message>
    <message>
        <source>7:00 to 22:00</source>
        <translation>7:00 tot 22:00</translation>
    </message>
    <message>
        <source>95 % ellipse</source>
        <translation>95 %-ellips</translation>
    </message>
    <message>
        <source>95 % frequency</source>
        <translation>95%-frequentie</translation>
    </message>
    <message>
        <source>95 % frequency of sway</source>
        <translation>95 %-frequentie van de zwaai</translation>
    </message>
    <message>
        <source>95 % interval</source>
        <translation>95%-interval</translation>
    </message>
    <message>
        <source>95 % interval, with the method's own error: %1</source>
        <translation>95%-interval, met de eigen fout van de methode: %1</translation>
    </message>
    <message>
        <source>95 % interval, without the method's own error: %1</source>
        <translation>95%-interval, zonder de eigen fout van de methode: %1</translation>
    </message>
    <message>
        <source>A C3D file has no room for so many events.</source>
        <translation>In een C3D-bestand is geen ruimte voor zoveel events.</translation>
    </message>
    <message>
        <source>A change in speed of 0.10 m/s or more is meaningful in older adults and after stroke (Perera 2006).</source>
        <translation>Een snelheidsverandering van 0,10 m/s of meer is relevant bij ouderen en na een beroerte (Perera 2006).</translation>
    </message>
    <message>
        <source>A condition of a balance test. Only stands under the same conditions are compared.</source>
        <translation>Een conditie van een balanstest. Alleen staan onder dezelfde condities wordt vergeleken.</translation>
    </message>
    <message>
        <source>A contact may be marked twice, or the times may have the wrong unit.</source>
        <translation>Misschien is een contact dubbel gemarkeerd, of hebben de tijden de verkeerde eenheid.</translation>
    </message>
    <message>
        <source>A cost is how much worse the value is with the second task, as a share of that without.</source>
        <translation>De kosten geven aan welk deel de waarde met de tweede taak slechter is dan zonder.</translation>
    </message>
    <message>
        <source>A day's total, averaged over the valid days.</source>
        <translation>Het totaal van een dag, gemiddeld over de geldige dagen.</translation>
    </message>
    <message>
        <source>A foot is on the ground for %1 % of the stride, too little for walking.</source>
        <translation>Een voet staat %1% van de schrede op de grond, te weinig voor lopen.</translation>
    </message>
    <message>
        <source>A foot is still early in its swing at its heel strikes. Check the events.</source>
        <translation>Een voet is bij zijn hielcontacten nog vroeg in de zwaaifase. Controleer de events.</translation>
    </message>
    <message>
        <source>A foot that moves less has not stepped. The default is ours.</source>
        <translation>Een voet die minder beweegt, heeft geen stap gezet. De standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>A foot without a toe marker has no toe-offs.</source>
        <translation>Een voet zonder teenmarker heeft geen teenafzetten.</translation>
    </message>
    <message>
        <source>A foot's gyroscope and accelerometer do not agree on a level walk. Check their units and axes.</source>
        <translation>De gyroscoop en de versnellingsmeter van een voet wijzen samen niet op vlak lopen. Controleer hun eenheden en assen.</translation>
    </message>
    <message>
        <source>A foot's recording has gaps during the strides.</source>
        <translation>De registratie van een voet heeft hiaten tijdens de schreden.</translation>
    </message>
    <message>
        <source>A foot's sensor does not come to rest in stance. Fix it firmly to the shoe.</source>
        <translation>De sensor van een voet komt in de standfase niet tot rust. Bevestig hem stevig aan de schoen.</translation>
    </message>
    <message>
        <source>A foot's signal is clipped. Record with a wider range.</source>
        <translation>Het signaal van een voet is afgetopt. Registreer met een groter bereik.</translation>
    </message>
    <message>
        <source>A footfall without its foot or its time of first contact was left out, first in line %1.</source>
        <translation>Een voetcontact zonder zijde of tijd van het eerste contact is weggelaten, voor het eerst in regel %1.</translation>
    </message>
    <message>
        <source>A height of %1 could be in inches.</source>
        <translation>Een lengte van %1 kan in inches zijn.</translation>
    </message>
    <message>
        <source>A last contact that is not after its first contact was left out, first in line %1.</source>
        <translation>Een laatste contact dat niet na het eerste contact komt, is weggelaten, voor het eerst in regel %1.</translation>
    </message>
    <message>
        <source>A long recording needs room in the temporary folder, which failed: %1.</source>
        <translation>Een lange opname heeft ruimte nodig in de tijdelijke map, en dat mislukte: %1.</translation>
    </message>
    <message>
        <source>A longer wait for the next heel strike ends the walk. The papers' value.</source>
        <translation>Blijft het volgende hielcontact langer uit, dan eindigt de loopreeks. De waarde uit de artikelen.</translation>
    </message>
    <message>
        <source>A measured distance (Moe-Nilssen 2004). Step length and speed are calibrated to it.</source>
        <translation>Een opgemeten afstand (Moe-Nilssen 2004). Staplengte en loopsnelheid worden hierop gekalibreerd.</translation>
    </message>
    <message>
        <source>A pass has been moved since this report was made.</source>
        <translation>Sinds dit rapport is gemaakt, is een passage verplaatst.</translation>
    </message>
    <message>
        <source>A percentage needs a mean above zero.</source>
        <translation>Voor een percentage is een gemiddelde boven nul nodig.</translation>
    </message>
    <message>
        <source>A person's like trials of one visit are pooled into one test, and n counts people. Values are mean ± SD. ICC(3,1) is the consistency of a single test (Shrout &amp; Fleiss 1979). SEM is the root of the residual mean square. MDC is 1.96 × √2 × SEM: a smaller change may be chance. None of the three counts a shift that everyone shares, as from practice; p is the paired t test of that shift.</source>
        <translation>Gelijke trials van een persoon bij één bezoek worden tot één test samengevoegd, en n telt personen. Waarden zijn gemiddelde ± SD. ICC(3,1) is de consistentie van één test (Shrout &amp; Fleiss 1979). SEM is de wortel van de residuele gemiddelde kwadratensom. MDC is 1,96 × √2 × SEM: een kleinere verandering kan toeval zijn. Geen van de drie telt een verschuiving mee die iedereen deelt, zoals door oefening; p is die van de gepaarde t-toets van die verschuiving.</translation>
    </message>
    <message>
        <source>A point is a person, except in the first row, where it is a step.</source>
        <translation>Een punt is een persoon, behalve in de eerste rij: daar is het een stap.</translation>
    </message>
    <message>
        <source>A quadratic passes through any three walks, so its uncertainty is not known.</source>
        <translation>Een parabool gaat altijd precies door drie loopreeksen, dus de onzekerheid is onbekend.</translation>
    </message>
    <message>
        <source>A recording needs a column each for x, y and z; a list of events needs time_s, event and side.</source>
        <translation>Een registratie heeft een kolom voor x, voor y en voor z nodig; een lijst met events heeft time_s, event en side nodig.</translation>
    </message>
    <message>
        <source>A row needs a recording and a person, and a visit if there is such a column.</source>
        <translation>Een rij heeft een registratie en een persoon nodig, en een bezoek als die kolom er is.</translation>
    </message>
    <message>
        <source>A row needs a recording and one or two references.</source>
        <translation>Een rij heeft een registratie en één of twee referenties nodig.</translation>
    </message>
    <message>
        <source>A row of %1 refers to a missing row of %2.</source>
        <translation>Een rij van %1 verwijst naar een ontbrekende rij van %2.</translation>
    </message>
    <message>
        <source>A sensor does not move like a foot.</source>
        <translation>Een sensor beweegt niet als een voet.</translation>
    </message>
    <message>
        <source>A sensor estimates single step lengths only roughly.</source>
        <translation>Een sensor schat afzonderlijke staplengten slechts globaal.</translation>
    </message>
    <message>
        <source>A session or a reference of this report has since been removed.</source>
        <translation>Een sessie of referentie van dit rapport is intussen verwijderd.</translation>
    </message>
    <message>
        <source>A signal's number of samples is impossible.</source>
        <translation>Een signaal heeft een onmogelijk aantal samples.</translation>
    </message>
    <message>
        <source>A step count has no events.</source>
        <translation>Een stappentelling heeft geen events.</translation>
    </message>
    <message>
        <source>A step lasts from the other foot's heel strike to this foot's.</source>
        <translation>Een stap duurt van het hielcontact van de andere voet tot dat van deze voet.</translation>
    </message>
    <message>
        <source>A step's speed is its length divided by its time.</source>
        <translation>De snelheid van een stap is zijn lengte gedeeld door zijn tijd.</translation>
    </message>
    <message>
        <source>A stride lasts from a heel strike to the same foot's next.</source>
        <translation>Een schrede duurt van een hielcontact tot het volgende van dezelfde voet.</translation>
    </message>
    <message>
        <source>A test that was entered by hand cannot become another. Delete it, and enter the other.</source>
        <translation>Een met de hand ingevoerde test kan geen andere worden. Verwijder hem en voer de andere in.</translation>
    </message>
    <message>
        <source>A turn was not found. Mark it to get this part.</source>
        <translation>Een draai is niet gevonden. Markeer die om dit deel te krijgen.</translation>
    </message>
    <message>
        <source>A week needs three valid days, and this has fewer.</source>
        <translation>Een week heeft drie geldige dagen nodig; deze heeft er minder.</translation>
    </message>
    <message>
        <source>ANCOVA, reference</source>
        <translation>ANCOVA, referentie</translation>
    </message>
    <message>
        <source>ANCOVA, sensor</source>
        <translation>ANCOVA, sensor</translation>
    </message>
    <message>
        <source>ANOVA, reference</source>
        <translation>ANOVA, referentie</translation>
    </message>
    <message>
        <source>ANOVA, sensor</source>
        <translation>ANOVA, sensor</translation>
    </message>
    <message>
        <source>AP</source>
        <translation>AP</translation>
    </message>
    <message>
        <source>AP (forward)</source>
        <translation>AP (voorwaarts)</translation>
    </message>
    <message>
        <source>AP (m/s²)</source>
        <translation>AP (m/s²)</translation>
    </message>
    <message>
        <source>About %1°, by the gyroscope.</source>
        <translation>Ongeveer %1°, volgens de gyroscoop.</translation>
    </message>
    <message>
        <source>Above normal: %1.</source>
        <translation>Boven normaal: %1.</translation>
    </message>
    <message>
        <source>Acceleration (m/s²)</source>
        <translation>Versnelling (m/s²)</translation>
    </message>
    <message>
        <source>Accept: %1</source>
        <translation>Accepteren: %1</translation>
    </message>
    <message>
        <source>Add the missed heel strike</source>
        <translation>Gemist hielcontact toevoegen</translation>
    </message>
    <message>
        <source>Add the missed toe-off</source>
        <translation>Gemiste teenafzet toevoegen</translation>
    </message>
    <message>
        <source>Add: %1</source>
        <translation>Toevoegen: %1</translation>
    </message>
    <message>
        <source>Affected side</source>
        <translation>Aangedane zijde</translation>
    </message>
    <message>
        <source>After %1</source>
        <comment>a method that follows a paper</comment>
        <translation>Naar %1</translation>
    </message>
    <message>
        <source>After a pause</source>
        <translation>Na een pauze</translation>
    </message>
    <message>
        <source>Agreement</source>
        <translation>Overeenstemming</translation>
    </message>
    <message>
        <source>Agreement cannot be judged from one person.</source>
        <translation>Overeenstemming is niet te beoordelen met één persoon.</translation>
    </message>
    <message>
        <source>Agreement of single steps</source>
        <translation>Overeenstemming per stap</translation>
    </message>
    <message>
        <source>Agreement of three methods</source>
        <translation>Overeenstemming van drie methoden</translation>
    </message>
    <message>
        <source>Aid: %1</source>
        <translation>Hulpmiddel: %1</translation>
    </message>
    <message>
        <source>All files</source>
        <translation>Alle bestanden</translation>
    </message>
    <message>
        <source>All groups</source>
        <translation>Alle groepen</translation>
    </message>
    <message>
        <source>All heel strikes, those left out of the measures too.</source>
        <translation>Alle hielcontacten, ook die niet meetellen in de uitkomstmaten.</translation>
    </message>
    <message>
        <source>All measures</source>
        <translation>Alle uitkomstmaten</translation>
    </message>
    <message>
        <source>All of its sessions are here already, deleted or under another ID.</source>
        <translation>Alle sessies uit het bestand zijn hier al aanwezig, verwijderd of onder een ander ID.</translation>
    </message>
    <message>
        <source>All rises in the recording.</source>
        <translation>Alle keren opstaan in de registratie.</translation>
    </message>
    <message>
        <source>All samples have the same time.</source>
        <translation>Alle samples hebben dezelfde tijd.</translation>
    </message>
    <message>
        <source>Ambiguous</source>
        <translation>Niet eenduidig</translation>
    </message>
    <message>
        <source>Ambiguous %1</source>
        <translation>Niet eenduidig %1</translation>
    </message>
    <message>
        <source>Ambiguous passes, which are left out: %1.</source>
        <translation>Niet-eenduidige passages, die zijn weggelaten: %1.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. Each is compared at its likeliest place, which may be the wrong steps.</source>
        <translation>Niet-eenduidige passages: %1 van %2. Elk is vergeleken op de waarschijnlijkste positie; dat kunnen de verkeerde stappen zijn.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1 of %2. They are left out.</source>
        <translation>Niet-eenduidige passages: %1 van %2. Ze zijn weggelaten.</translation>
    </message>
    <message>
        <source>Ambiguous passes: %1. Each is compared at its likeliest place, which may be the wrong steps. The list of recordings shows where they are.</source>
        <translation>Niet-eenduidige passages: %1. Elk is vergeleken op de waarschijnlijkste positie; dat kunnen de verkeerde stappen zijn. De lijst met registraties toont waar ze zitten.</translation>
    </message>
    <message>
        <source>An effect is the difference as a share of the value without.</source>
        <translation>Een effect is het verschil als deel van de waarde zonder.</translation>
    </message>
    <message>
        <source>An interval with * includes the method's own error. The others cover only the variation between steps.</source>
        <translation>Een interval met * omvat de eigen fout van de methode. De andere dekken alleen de variatie tussen stappen.</translation>
    </message>
    <message>
        <source>Ankle angles</source>
        <translation>Enkelhoeken</translation>
    </message>
    <message>
        <source>Ankle inversion</source>
        <translation>Enkelinversie</translation>
    </message>
    <message>
        <source>Ankle moment</source>
        <translation>Enkelmoment</translation>
    </message>
    <message>
        <source>Ankle moment, frontal</source>
        <translation>Enkelmoment, frontaal</translation>
    </message>
    <message>
        <source>Ankle moment, sagittal</source>
        <translation>Enkelmoment, sagittaal</translation>
    </message>
    <message>
        <source>Ankle power</source>
        <translation>Enkelvermogen</translation>
    </message>
    <message>
        <source>Another detector</source>
        <translation>Andere detector</translation>
    </message>
    <message>
        <source>Another program is writing this HDF5 file, or did not close it.</source>
        <translation>Een ander programma schrijft dit HDF5-bestand, of heeft het niet gesloten.</translation>
    </message>
    <message>
        <source>Appendix: %1</source>
        <translation>Bijlage: %1</translation>
    </message>
    <message>
        <source>Artefact</source>
        <translation>Artefact</translation>
    </message>
    <message>
        <source>As counted, or else those that are more than half done 30 s after the first began.</source>
        <translation>Zoals geteld, of anders de keren die 30 s na het begin van de eerste meer dan half voltooid zijn.</translation>
    </message>
    <message>
        <source>As in the paper</source>
        <translation>Zoals in het artikel</translation>
    </message>
    <message>
        <source>As marked</source>
        <translation>Zoals gemarkeerd</translation>
    </message>
    <message>
        <source>As the method does</source>
        <translation>Volgens de methode</translation>
    </message>
    <message>
        <source>Ask for as much distance as possible, up and down a marked corridor. Rests are allowed, and the clock runs on. Use the same corridor each time.</source>
        <translation>Vraag om zo veel mogelijk afstand, heen en weer in een gemarkeerde gang. Rusten mag, en de klok loopt door. Gebruik elke keer dezelfde gang.</translation>
    </message>
    <message>
        <source>Ask for permission to write to it and to its folder.</source>
        <translation>Vraag schrijfrechten voor de database en de map ervan.</translation>
    </message>
    <message>
        <source>Ask the other lab to export the patient again.</source>
        <translation>Vraag het andere lab de patiënt opnieuw te exporteren.</translation>
    </message>
    <message>
        <source>Ask whoever installed gaitdesk to add them.</source>
        <translation>Vraag degene die gaitdesk heeft geïnstalleerd om ze toe te voegen.</translation>
    </message>
    <message>
        <source>Asymmetry, by pass (Del Din)</source>
        <translation>Asymmetrie, per passage (Del Din)</translation>
    </message>
    <message>
        <source>Asymmetry, overall (Godfrey)</source>
        <translation>Asymmetrie, totaal (Godfrey)</translation>
    </message>
    <message>
        <source>At %1 s it was put on another way.</source>
        <translation>Bij %1 s is hij anders bevestigd.</translation>
    </message>
    <message>
        <source>At %1 samples a second, events are timed less exactly, which inflates variability. Record at 50 or more.</source>
        <translation>Bij %1 samples per seconde is de timing van events minder nauwkeurig, waardoor de variabiliteit te hoog uitvalt. Registreer met 50 of meer.</translation>
    </message>
    <message>
        <source>At most %1 steps of each side are drawn, evenly spread. The measures rest on all.</source>
        <translation>Per zijde zijn hoogstens %1 stappen getekend, gelijkmatig verdeeld. De uitkomstmaten berusten op alle stappen.</translation>
    </message>
    <message>
        <source>At the edge of normal: %1.</source>
        <translation>Op de grens van normaal: %1.</translation>
    </message>
    <message>
        <source>At the standard speed</source>
        <translation>Bij de standaardsnelheid</translation>
    </message>
    <message>
        <source>At this age and sex, under %1 rises go with a risk of falling (CDC STEADI).</source>
        <translation>Bij deze leeftijd en dit geslacht gaat minder dan %1 keer opstaan samen met valrisico (CDC STEADI).</translation>
    </message>
    <message>
        <source>At under %1 Hz, much of this may be the sensors' own error.</source>
        <translation>Onder %1 Hz kan een groot deel hiervan de eigen fout van de sensoren zijn.</translation>
    </message>
    <message>
        <source>Attach it again.</source>
        <translation>Voeg die opnieuw toe.</translation>
    </message>
    <message>
        <source>Attach the video “%1”</source>
        <translation>Video ‘%1’ koppelen</translation>
    </message>
    <message>
        <source>Autocorrelation, %1</source>
        <translation>Autocorrelatie, %1</translation>
    </message>
    <message>
        <source>Automatic</source>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic</source>
        <comment>kind of backup</comment>
        <translation>Automatisch</translation>
    </message>
    <message>
        <source>Automatic result (%1)</source>
        <translation>Automatisch resultaat (%1)</translation>
    </message>
    <message>
        <source>Before a restore</source>
        <comment>kind of backup</comment>
        <translation>Vóór terugzetten</translation>
    </message>
    <message>
        <source>Before an upgrade</source>
        <comment>kind of backup</comment>
        <translation>Vóór een upgrade</translation>
    </message>
    <message>
        <source>Below normal: %1.</source>
        <translation>Onder normaal: %1.</translation>
    </message>
    <message>
        <source>Belt speed</source>
        <translation>Bandsnelheid</translation>
    </message>
    <message>
        <source>Best estimate</source>
        <translation>Beste schatting</translation>
    </message>
    <message>
        <source>Best match</source>
        <translation>Beste match</translation>
    </message>
    <message>
        <source>Best speed</source>
        <translation>Beste snelheid</translation>
    </message>
    <message>
        <source>Better</source>
        <translation>Beter</translation>
    </message>
    <message>
        <source>Better than on %2: %1.</source>
        <translation>Beter dan op %2: %1.</translation>
    </message>
    <message>
        <source>Bias</source>
        <translation>Bias</translation>
    </message>
    <message>
        <source>Bias %</source>
        <translation>Bias %</translation>
    </message>
    <message>
        <source>Bias (95 % CI)</source>
        <translation>Bias (95%-BI)</translation>
    </message>
    <message>
        <source>Birth date</source>
        <translation>Geboortedatum</translation>
    </message>
    <message>
        <source>Body size</source>
        <translation>Lichaamsmaten</translation>
    </message>
    <message>
        <source>Born</source>
        <translation>Geboren</translation>
    </message>
    <message>
        <source>Both</source>
        <comment>sides of the body</comment>
        <translation>Beide</translation>
    </message>
    <message>
        <source>Both feet</source>
        <translation>Beide voeten</translation>
    </message>
    <message>
        <source>Bout length</source>
        <translation>Duur loopperiode</translation>
    </message>
    <message>
        <source>Bouts a day</source>
        <translation>Loopperioden per dag</translation>
    </message>
    <message>
        <source>Bring them back, or file them under the right patient.</source>
        <translation>Haal ze terug of koppel ze aan de juiste patiënt.</translation>
    </message>
    <message>
        <source>By detrended fluctuation analysis of the longest unbroken series of strides: 0.5 if they vary at random, toward 1 if long and short strides come in runs.</source>
        <translation>Via detrended fluctuation analysis van de langste ononderbroken serie schreden: 0,5 als ze willekeurig variëren, richting 1 als lange en korte schreden in series voorkomen.</translation>
    </message>
    <message>
        <source>By reference</source>
        <translation>Volgens referentie</translation>
    </message>
    <message>
        <source>By sensor</source>
        <translation>Volgens sensor</translation>
    </message>
    <message>
        <source>By stopwatch or photocells. Without it, the distance is that of all the walks together.</source>
        <translation>Met stopwatch of fotocellen. Zonder tijd geldt de afstand voor alle loopreeksen samen.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the first rise until the seat is reached after the fifth.</source>
        <translation>Volgens de stopwatch, of anders van het begin van de eerste keer opstaan tot de zitting na de vijfde keer is bereikt.</translation>
    </message>
    <message>
        <source>By stopwatch, or else from the start of the rise to the end of sitting down.</source>
        <translation>Volgens de stopwatch, of anders van het begin van het opstaan tot het einde van het gaan zitten.</translation>
    </message>
    <message>
        <source>By stopwatch, or else the time over which sway was measured.</source>
        <translation>Volgens de stopwatch, of anders de tijd waarover de zwaai is gemeten.</translation>
    </message>
    <message>
        <source>By tape, or else each minute's speed times its time spent walking, with turns at half speed.</source>
        <translation>Volgens het meetlint, of anders de snelheid van elke minuut maal de looptijd daarin, met draaien op halve snelheid.</translation>
    </message>
    <message>
        <source>By the sensor</source>
        <translation>Volgens de sensor</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart and do not overlap. They are of different walks or on different clocks, and are taken to start together.</source>
        <translation>Volgens hun eigen tijden beginnen de twee hielbestanden %1 s na elkaar en overlappen ze niet. Ze zijn van verschillende loopreeksen of klokken; aangenomen is dat ze tegelijk beginnen.</translation>
    </message>
    <message>
        <source>By their own times the two heel files start %1 s apart. They are taken to be on one clock, and placed by it.</source>
        <translation>Volgens hun eigen tijden beginnen de twee hielbestanden %1 s na elkaar. Aangenomen is dat ze één klok delen, en daarop zijn ze uitgelijnd.</translation>
    </message>
    <message>
        <source>Cadence</source>
        <translation>Cadans</translation>
    </message>
    <message>
        <source>Cadence by autocorrelation</source>
        <translation>Cadans uit autocorrelatie</translation>
    </message>
    <message>
        <source>Cadence from the dominant period of vertical acceleration.</source>
        <translation>Cadans uit de dominante periode van de verticale versnelling.</translation>
    </message>
    <message>
        <source>Change its side to left</source>
        <translation>Zijde wijzigen in links</translation>
    </message>
    <message>
        <source>Change its side to right</source>
        <translation>Zijde wijzigen in rechts</translation>
    </message>
    <message>
        <source>Change kind: %1</source>
        <translation>Soort wijzigen: %1</translation>
    </message>
    <message>
        <source>Changed</source>
        <translation>Veranderd</translation>
    </message>
    <message>
        <source>Characteristic</source>
        <translation>Kenmerk</translation>
    </message>
    <message>
        <source>Characteristics on the same steps</source>
        <translation>Kenmerken over dezelfde stappen</translation>
    </message>
    <message>
        <source>Check its name and folder.</source>
        <translation>Controleer de naam en de map.</translation>
    </message>
    <message>
        <source>Check that both files are from the same recording.</source>
        <translation>Controleer of beide bestanden van dezelfde registratie zijn.</translation>
    </message>
    <message>
        <source>Check that it is the file of this walk.</source>
        <translation>Controleer of dit het bestand van deze loopreeks is.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may read it.</source>
        <translation>Controleer of het bestaat en of u het mag lezen.</translation>
    </message>
    <message>
        <source>Check that it is there and that you may use it.</source>
        <translation>Controleer of die bestaat en of u die mag gebruiken.</translation>
    </message>
    <message>
        <source>Check that its folder exists, has room and may be written to, and that no other program has the file open.</source>
        <translation>Controleer of de map bestaat, ruimte heeft en beschrijfbaar is, en of het bestand niet in een ander programma openstaat.</translation>
    </message>
    <message>
        <source>Check that low, mean and high rise in that order, as do the ages, and that the SD is not negative.</source>
        <translation>Controleer of low, mean en high in die volgorde oplopen, net als de leeftijden, en of de SD niet negatief is.</translation>
    </message>
    <message>
        <source>Check that the disk is not full and that the network drive, if any, is connected.</source>
        <translation>Controleer of de schijf niet vol is en of een eventuele netwerkschijf verbonden is.</translation>
    </message>
    <message>
        <source>Check that you may read it, and that no other program has locked it.</source>
        <translation>Controleer of u het mag lezen en of het niet door een ander programma is vergrendeld.</translation>
    </message>
    <message>
        <source>Check the belt speed: it is in m/s, which is km/h divided by 3.6.</source>
        <translation>Controleer de bandsnelheid: die is in m/s, dus km/h gedeeld door 3,6.</translation>
    </message>
    <message>
        <source>Check the file's unit of length and its rate.</source>
        <translation>Controleer de lengte-eenheid en de frequentie van het bestand.</translation>
    </message>
    <message>
        <source>Check the printer, or export the report as a PDF.</source>
        <translation>Controleer de printer, of exporteer het rapport als PDF.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of acceleration.</source>
        <translation>Controleer de samplefrequentie (--rate) en de eenheid van de versnelling.</translation>
    </message>
    <message>
        <source>Check the sample rate (--rate) and the unit of the times.</source>
        <translation>Controleer de samplefrequentie (--rate) en de eenheid van de tijden.</translation>
    </message>
    <message>
        <source>Check the timed distance, in metres, and its time, in seconds.</source>
        <translation>Controleer de geklokte afstand, in meters, en de tijd ervan, in seconden.</translation>
    </message>
    <message>
        <source>Check the times in the file, or export it in shorter parts.</source>
        <translation>Controleer de tijden in het bestand, of exporteer het in kortere delen.</translation>
    </message>
    <message>
        <source>Choose a database, or type a name for a new one</source>
        <translation>Kies een database, of typ een naam voor een nieuwe</translation>
    </message>
    <message>
        <source>Choose a place where you may write, and where no file has this name.</source>
        <translation>Kies een plek waar u mag schrijven en waar geen bestand deze naam heeft.</translation>
    </message>
    <message>
        <source>Choose among %1.</source>
        <translation>Kies uit %1.</translation>
    </message>
    <message>
        <source>Choose another backup.</source>
        <translation>Kies een andere back-up.</translation>
    </message>
    <message>
        <source>Choose another file, or a new name.</source>
        <translation>Kies een ander bestand of een nieuwe naam.</translation>
    </message>
    <message>
        <source>Choose another from the list.</source>
        <translation>Kies een ander uit de lijst.</translation>
    </message>
    <message>
        <source>Choose another name.</source>
        <translation>Kies een andere naam.</translation>
    </message>
    <message>
        <source>Choose from these: %1.</source>
        <translation>Kies uit: %1.</translation>
    </message>
    <message>
        <source>Choose one by its name or its number (--part).</source>
        <translation>Kies er een op naam of nummer (--part).</translation>
    </message>
    <message>
        <source>Choose one of these: %1.</source>
        <translation>Kies een van deze: %1.</translation>
    </message>
    <message>
        <source>Choose other markers</source>
        <translation>Andere markers kiezen</translation>
    </message>
    <message>
        <source>Choose that video, or attach this one as a new video.</source>
        <translation>Kies die video, of koppel deze als nieuwe video.</translation>
    </message>
    <message>
        <source>Choose the file that holds the recording.</source>
        <translation>Kies het bestand dat de registratie bevat.</translation>
    </message>
    <message>
        <source>Chosen by hand</source>
        <translation>Handmatig gekozen</translation>
    </message>
    <message>
        <source>Citation</source>
        <translation>Literatuur</translation>
    </message>
    <message>
        <source>Clinic, %1</source>
        <translation>Kliniek, %1</translation>
    </message>
    <message>
        <source>Clinician's comment</source>
        <translation>Commentaar van de behandelaar</translation>
    </message>
    <message>
        <source>Close it there and try again, or choose another name.</source>
        <translation>Sluit het daar en probeer het opnieuw, of kies een andere naam.</translation>
    </message>
    <message>
        <source>Close it there, or export the recording again.</source>
        <translation>Sluit het daar, of exporteer de registratie opnieuw.</translation>
    </message>
    <message>
        <source>Coefficient</source>
        <translation>Coëfficiënt</translation>
    </message>
    <message>
        <source>Column %1 holds “%2”, which is not a number.</source>
        <translation>Kolom %1 bevat ‘%2’, en dat is geen getal.</translation>
    </message>
    <message>
        <source>Column %1 is empty, where a number is needed.</source>
        <translation>Kolom %1 is leeg, terwijl er een getal nodig is.</translation>
    </message>
    <message>
        <source>Column “%1” has no unit, and the likeliest gives %2 Hz. If that is wrong, state the rate (--rate).</source>
        <translation>Kolom ‘%1’ heeft geen eenheid; de waarschijnlijkste geeft %2 Hz. Als dat niet klopt, geef dan de frequentie op (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, and with it a rhythm of about %3 a minute. If that is wrong, state the rate (--rate).</source>
        <translation>Kolom ‘%1’ heeft geen eenheid. De waarschijnlijkste geeft %2 Hz, en daarmee een ritme van ongeveer %3 per minuut. Als dat niet klopt, geef dan de frequentie op (--rate).</translation>
    </message>
    <message>
        <source>Column “%1” has no unit. The likeliest gives %2 Hz, but then the walk would have only %3 steps a minute.</source>
        <translation>Kolom ‘%1’ heeft geen eenheid. De waarschijnlijkste geeft %2 Hz, maar dan zou het lopen slechts %3 stappen per minuut hebben.</translation>
    </message>
    <message>
        <source>Column “%1” holds “%2”, which is not a number.</source>
        <translation>Kolom ‘%1’ bevat ‘%2’, en dat is geen getal.</translation>
    </message>
    <message>
        <source>Common definition</source>
        <translation>Gangbare definitie</translation>
    </message>
    <message>
        <source>Comparison with a reference</source>
        <translation>Vergelijking met een referentie</translation>
    </message>
    <message>
        <source>Conclusion</source>
        <translation>Conclusie</translation>
    </message>
    <message>
        <source>Condition</source>
        <translation>Conditie</translation>
    </message>
    <message>
        <source>Condition × system</source>
        <translation>Conditie × systeem</translation>
    </message>
    <message>
        <source>Conditions</source>
        <translation>Condities</translation>
    </message>
    <message>
        <source>Conditions side by side</source>
        <translation>Condities naast elkaar</translation>
    </message>
    <message>
        <source>Confidence</source>
        <translation>Zekerheid</translation>
    </message>
    <message>
        <source>Contrast</source>
        <translation>Contrast</translation>
    </message>
    <message>
        <source>Copy it from the camera again, or convert it to MP4.</source>
        <translation>Kopieer hem opnieuw van de camera, of zet hem om naar MP4.</translation>
    </message>
    <message>
        <source>Copy or download it again.</source>
        <translation>Kopieer of download het opnieuw.</translation>
    </message>
    <message>
        <source>Copy or export the trial again.</source>
        <translation>Kopieer of exporteer de trial opnieuw.</translation>
    </message>
    <message>
        <source>Copy the file to this computer and try again.</source>
        <translation>Kopieer het bestand naar deze computer en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>Copy the video from the camera again.</source>
        <translation>Kopieer de video opnieuw van de camera.</translation>
    </message>
    <message>
        <source>Correct the cell or delete the row.</source>
        <translation>Corrigeer de cel of verwijder de rij.</translation>
    </message>
    <message>
        <source>Correct the cell or empty it.</source>
        <translation>Corrigeer de cel of maak die leeg.</translation>
    </message>
    <message>
        <source>Correct the cell, or empty it if the value is missing.</source>
        <translation>Corrigeer de cel, of maak die leeg als de waarde ontbreekt.</translation>
    </message>
    <message>
        <source>Correct the names, or state the unit of all three (--units).</source>
        <translation>Corrigeer de namen, of geef de eenheid van alle drie op (--units).</translation>
    </message>
    <message>
        <source>Correct the row or delete it.</source>
        <translation>Corrigeer of verwijder de rij.</translation>
    </message>
    <message>
        <source>Correct the row, or split the file at this line.</source>
        <translation>Corrigeer de rij of splits het bestand bij deze regel.</translation>
    </message>
    <message>
        <source>Corrected events</source>
        <translation>Gecorrigeerde events</translation>
    </message>
    <message>
        <source>Corrected pendulum</source>
        <translation>Gecorrigeerde slinger</translation>
    </message>
    <message>
        <source>Correlation</source>
        <translation>Correlatie</translation>
    </message>
    <message>
        <source>Count again: %1</source>
        <translation>Weer meetellen: %1</translation>
    </message>
    <message>
        <source>Count trial %1 in the results</source>
        <translation>Trial %1 in de resultaten meetellen</translation>
    </message>
    <message>
        <source>Counts are of heel strikes; the error is that of step time.</source>
        <translation>De aantallen zijn hielcontacten; de fout is die van de staptijd.</translation>
    </message>
    <message>
        <source>Cut</source>
        <translation>Knippen</translation>
    </message>
    <message>
        <source>Cut into %1 trials</source>
        <translation>In %1 trials knippen</translation>
    </message>
    <message>
        <source>Cut into trials</source>
        <translation>In trials knippen</translation>
    </message>
    <message>
        <source>Cut sections at</source>
        <translation>Segmenten knippen bij</translation>
    </message>
    <message>
        <source>Cuts a continuous walk into passes by counting steps (Godfrey 2015).</source>
        <translation>Verdeelt een doorlopende loopreeks in passages door stappen te tellen (Godfrey 2015).</translation>
    </message>
    <message>
        <source>Cutting…</source>
        <translation>Bezig met knippen…</translation>
    </message>
    <message>
        <source>Cycles: %1 left, %2 right.</source>
        <translation>Cycli: %1 links, %2 rechts.</translation>
    </message>
    <message>
        <source>Daily life</source>
        <translation>Dagelijks leven</translation>
    </message>
    <message>
        <source>Damaged blocks were left out: %1 of %2, the first at byte %3.</source>
        <translation>Beschadigde blokken zijn weggelaten: %1 van %2, het eerste bij byte %3.</translation>
    </message>
    <message>
        <source>Damaged or cut-off records were left out. Bytes lost: %1 of %2.</source>
        <translation>Beschadigde of afgebroken records zijn weggelaten. Verloren bytes: %1 van %2.</translation>
    </message>
    <message>
        <source>Damaged pages were left out: %1 of %2.</source>
        <translation>Beschadigde pagina’s zijn weggelaten: %1 van %2.</translation>
    </message>
    <message>
        <source>Date</source>
        <translation>Datum</translation>
    </message>
    <message>
        <source>Day</source>
        <translation>Dag</translation>
    </message>
    <message>
        <source>Day %1</source>
        <translation>Dag %1</translation>
    </message>
    <message>
        <source>Days with over 12 hours of wear between 7:00 and 22:00. A week needs three.</source>
        <translation>Dagen met meer dan 12 uur draagtijd tussen 7:00 en 22:00. Een week heeft er drie nodig.</translation>
    </message>
    <message>
        <source>Del Din 2016 brought all recordings to 50 Hz, so that devices compare.</source>
        <translation>Del Din 2016 bracht alle registraties op 50 Hz, zodat apparaten vergelijkbaar zijn.</translation>
    </message>
    <message>
        <source>Delete the unlabelled trajectories, and export the trial again.</source>
        <translation>Verwijder de ongelabelde trajecten en exporteer de trial opnieuw.</translation>
    </message>
    <message>
        <source>Delete: %1</source>
        <translation>Verwijderen: %1</translation>
    </message>
    <message>
        <source>Deleted records can be brought back in the Patient menu.</source>
        <translation>U kunt verwijderde items terughalen via het menu Patiënt.</translation>
    </message>
    <message>
        <source>Detect at 50 Hz</source>
        <translation>Detecteren bij 50 Hz</translation>
    </message>
    <message>
        <source>Detected with</source>
        <translation>Gedetecteerd met</translation>
    </message>
    <message>
        <source>Detrended fluctuation of stride time</source>
        <translation>Trendvrije fluctuatie van de schredetijd</translation>
    </message>
    <message>
        <source>Diagnosis</source>
        <translation>Diagnose</translation>
    </message>
    <message>
        <source>Difference</source>
        <translation>Verschil</translation>
    </message>
    <message>
        <source>Distance by tape</source>
        <translation>Afstand volgens meetlint</translation>
    </message>
    <message>
        <source>Distance in each minute</source>
        <translation>Afstand in elke minuut</translation>
    </message>
    <message>
        <source>Distance in minute %1</source>
        <translation>Afstand in minuut %1</translation>
    </message>
    <message>
        <source>Distance in six minutes</source>
        <translation>Afstand in zes minuten</translation>
    </message>
    <message>
        <source>Distance in two minutes</source>
        <translation>Afstand in twee minuten</translation>
    </message>
    <message>
        <source>Do both systems find the same difference?</source>
        <translation>Vinden beide systemen hetzelfde verschil?</translation>
    </message>
    <message>
        <source>Do the groups differ?</source>
        <translation>Verschillen de groepen?</translation>
    </message>
    <message>
        <source>Does the sensor's error depend on the condition?</source>
        <translation>Hangt de fout van de sensor af van de conditie?</translation>
    </message>
    <message>
        <source>Does the signal explain the error?</source>
        <translation>Verklaart het signaal de fout?</translation>
    </message>
    <message>
        <source>Dorsiflex.</source>
        <translation>Dorsaalflex.</translation>
    </message>
    <message>
        <source>Dorsiflexion</source>
        <translation>Dorsaalflexie</translation>
    </message>
    <message>
        <source>Double support</source>
        <translation>Dubbele steunfase</translation>
    </message>
    <message>
        <source>Double support is the time in a stride that both feet are on the ground, its two phases together.</source>
        <translation>De dubbele steunfase is de tijd in een schrede dat beide voeten op de grond staan, de twee fasen samen.</translation>
    </message>
    <message>
        <source>Doubtful steps that the review left open: %1.</source>
        <translation>Twijfelachtige stappen die na de controle nog openstaan: %1.</translation>
    </message>
    <message>
        <source>Download or export the recording again.</source>
        <translation>Download of exporteer de registratie opnieuw.</translation>
    </message>
    <message>
        <source>Download the real file.</source>
        <translation>Download het echte bestand.</translation>
    </message>
    <message>
        <source>Download the recording again, with the raw data.</source>
        <translation>Download de registratie opnieuw, met de ruwe gegevens.</translation>
    </message>
    <message>
        <source>Download the recording from the device again.</source>
        <translation>Download de registratie opnieuw van het apparaat.</translation>
    </message>
    <message>
        <source>Downsamples before step length and the signal's measures, as Del Din 2016 does.</source>
        <translation>Verlaagt de samplefrequentie voordat de staplengte en de signaalmaten worden berekend, zoals Del Din 2016 doet.</translation>
    </message>
    <message>
        <source>Dragged</source>
        <translation>Gesleept</translation>
    </message>
    <message>
        <source>Drift (ppm)</source>
        <translation>Drift (ppm)</translation>
    </message>
    <message>
        <source>Drops the first and the last heel strike of each walk. Micó-Amigo 2016 left out the last step, and found the first event the least exact.</source>
        <translation>Laat het eerste en het laatste hielcontact van elke loopreeks weg. Micó-Amigo 2016 liet de laatste stap weg en vond het eerste event het minst nauwkeurig.</translation>
    </message>
    <message>
        <source>Dual task</source>
        <translation>Dubbeltaak</translation>
    </message>
    <message>
        <source>Dual-task cost</source>
        <translation>Dubbeltaakkosten</translation>
    </message>
    <message>
        <source>EMG</source>
        <translation>EMG</translation>
    </message>
    <message>
        <source>EMG on the left shows no bursts, and may not have been connected: %1.</source>
        <translation>Het EMG links toont geen bursts en was misschien niet aangesloten: %1.</translation>
    </message>
    <message>
        <source>EMG on the right shows no bursts, and may not have been connected: %1.</source>
        <translation>Het EMG rechts toont geen bursts en was misschien niet aangesloten: %1.</translation>
    </message>
    <message>
        <source>Each bar is the RMS distance of a mean curve from that of “%1”, and the score is the RMS of the bars (Baker 2009). Lower is nearer to normal, and healthy people do not score 0.</source>
        <translation>Elke staaf is de RMS-afstand van een gemiddelde curve tot die van ‘%1’, en de score is de RMS van de staven (Baker 2009). Lager is dichter bij normaal; ook gezonde mensen scoren geen 0.</translation>
    </message>
    <message>
        <source>Each characteristic is computed from the steps that both systems have. A person's recordings under one condition are averaged, so n counts people. Values are mean ± SD, and differences are sensor − reference. Percentages are of the mean of both systems, and LoA % is 1.96 SD. The p of a bias is from the paired t test (t), or from Wilcoxon's signed-rank test (W) where Shapiro-Wilk rejects normality at 0.05; W is exact below 50 pairs with no tie or zero, else normal with continuity correction. No p is corrected for the number of tests. Ratings are Godfrey's: excellent, good and moderate from an ICC of 0.9, 0.75 and 0.5, or below an LoA of 5, 10 and 50 %.</source>
        <translation>Elk kenmerk is berekend uit de stappen die beide systemen hebben. De registraties van één persoon in één conditie zijn gemiddeld, dus n telt personen. Waarden zijn gemiddelde ± SD en verschillen zijn sensor − referentie. Percentages zijn ten opzichte van het gemiddelde van beide systemen, en LoA % is 1,96 SD. De p van een bias komt uit de gepaarde t-toets (t), of uit de rangtekentoets van Wilcoxon (W) als Shapiro-Wilk normaliteit verwerpt bij 0,05; W is exact bij minder dan 50 paren zonder gelijke rangen of nullen, anders normaal benaderd met continuïteitscorrectie. Geen enkele p is gecorrigeerd voor het aantal toetsen. De oordelen zijn die van Godfrey: uitstekend, goed en matig vanaf een ICC van 0,9, 0,75 en 0,5, of onder een LoA van 5, 10 en 50%.</translation>
    </message>
    <message>
        <source>Each side is its mean ± 1 SD, and upright lines mark toe-off.</source>
        <translation>Elke zijde is het gemiddelde ± 1 SD; verticale lijnen markeren de teenafzet.</translation>
    </message>
    <message>
        <source>Each ticked walk begins a new trial. The whole recording is kept, but left out of the results.</source>
        <translation>Elke aangevinkte loopreeks begint een nieuwe trial. De hele opname blijft bewaard, maar telt niet mee in de resultaten.</translation>
    </message>
    <message>
        <source>Each trial counts as a test by itself. Repeats within a day usually differ less than visits do, and their MDC is then too small to judge change between visits.</source>
        <translation>Elke trial telt als een aparte test. Herhalingen op één dag verschillen meestal minder dan bezoeken; hun MDC is dan te klein om verandering tussen bezoeken te beoordelen.</translation>
    </message>
    <message>
        <source>Effect of footwear</source>
        <translation>Effect van schoeisel</translation>
    </message>
    <message>
        <source>Effect of medication</source>
        <translation>Effect van medicatie</translation>
    </message>
    <message>
        <source>Effect of the aid</source>
        <translation>Effect van het hulpmiddel</translation>
    </message>
    <message>
        <source>Empty rows among the samples were passed over: %1. If they stand for lost samples, the steps around them come out too short.</source>
        <translation>Lege rijen tussen de samples zijn overgeslagen: %1. Als ze voor verloren samples staan, valt de duur van de stappen eromheen te kort uit.</translation>
    </message>
    <message>
        <source>Error (ms)</source>
        <translation>Fout (ms)</translation>
    </message>
    <message>
        <source>Even</source>
        <comment>harmonics</comment>
        <translation>Even</translation>
    </message>
    <message>
        <source>Events</source>
        <translation>Events</translation>
    </message>
    <message>
        <source>Events edited</source>
        <translation>Bewerkte events</translation>
    </message>
    <message>
        <source>Events file</source>
        <translation>Eventbestand</translation>
    </message>
    <message>
        <source>Events from a file</source>
        <translation>Events uit een bestand</translation>
    </message>
    <message>
        <source>Events out of order</source>
        <translation>Verkeerde volgorde</translation>
    </message>
    <message>
        <source>Events stored in the file</source>
        <translation>Events in het bestand</translation>
    </message>
    <message>
        <source>Every block of samples in this Axivity file is damaged.</source>
        <translation>Elk blok samples in dit Axivity-bestand is beschadigd.</translation>
    </message>
    <message>
        <source>Every sample lacks its time or one of its three axes.</source>
        <translation>Bij elk sample ontbreekt de tijd of een van de drie assen.</translation>
    </message>
    <message>
        <source>Everyone</source>
        <translation>Iedereen</translation>
    </message>
    <message>
        <source>Exclude %1 (%2)</source>
        <translation>%1 uitsluiten (%2)</translation>
    </message>
    <message>
        <source>Excluded</source>
        <translation>Uitgesloten</translation>
    </message>
    <message>
        <source>Export a shorter part of the trial, or leave out its model outputs.</source>
        <translation>Exporteer een korter deel van de trial, of laat de modeluitvoer weg.</translation>
    </message>
    <message>
        <source>Export a table with the time and each foot's total force, in columns named “time”, “left force” and “right force”.</source>
        <translation>Exporteer een tabel met de tijd en de totale kracht van elke voet, in kolommen met de namen ‘time’, ‘left force’ en ‘right force’.</translation>
    </message>
    <message>
        <source>Export fewer markers or a shorter part of the trial.</source>
        <translation>Exporteer minder markers of een korter deel van de trial.</translation>
    </message>
    <message>
        <source>Export it again from Consensys, calibrated and with an accelerometer selected.</source>
        <translation>Exporteer opnieuw uit Consensys, gekalibreerd en met een versnellingsmeter geselecteerd.</translation>
    </message>
    <message>
        <source>Export it again with acceleration (Acc_X, Acc_Y, Acc_Z) selected.</source>
        <translation>Exporteer opnieuw met de versnelling (Acc_X, Acc_Y, Acc_Z) geselecteerd.</translation>
    </message>
    <message>
        <source>Export it again with the accelerometer's channels selected.</source>
        <translation>Exporteer het opnieuw met de kanalen van de versnellingsmeter geselecteerd.</translation>
    </message>
    <message>
        <source>Export it again with the section Trajectories.</source>
        <translation>Exporteer opnieuw met de sectie Trajectories.</translation>
    </message>
    <message>
        <source>Export it again, with a row for each sample and only the sensors that you need.</source>
        <translation>Exporteer opnieuw, met één rij per sample en alleen de sensoren die u nodig hebt.</translation>
    </message>
    <message>
        <source>Export it as calibrated CSV with the maker's software; for a Shimmer card log, that is Consensys.</source>
        <translation>Exporteer het met de software van de fabrikant als gekalibreerde CSV; voor een kaartlog van Shimmer is dat Consensys.</translation>
    </message>
    <message>
        <source>Export it in shorter parts.</source>
        <translation>Exporteer die in kortere delen.</translation>
    </message>
    <message>
        <source>Export one patient's tests at a time.</source>
        <translation>Exporteer de tests van één patiënt tegelijk.</translation>
    </message>
    <message>
        <source>Export the events as CSV instead.</source>
        <translation>Exporteer de events in plaats daarvan als CSV.</translation>
    </message>
    <message>
        <source>Export the footfall detail with the first and last contact times, or the raw signals.</source>
        <translation>Exporteer de afzonderlijke voetcontacten met de tijden van het eerste en laatste contact, of de ruwe signalen.</translation>
    </message>
    <message>
        <source>Export the forces or pressures of both insoles, with the header.</source>
        <translation>Exporteer de krachten of drukken van beide meetzolen, met de kop.</translation>
    </message>
    <message>
        <source>Export the patient</source>
        <translation>Patiënt exporteren</translation>
    </message>
    <message>
        <source>Export the raw data from ActiLife as CSV.</source>
        <translation>Exporteer de ruwe gegevens uit ActiLife als CSV.</translation>
    </message>
    <message>
        <source>Export the raw samples. If it is the times that are wrong, state the rate (--rate HZ).</source>
        <translation>Exporteer de ruwe samples. Als juist de tijden niet kloppen, geef dan de frequentie op (--rate HZ).</translation>
    </message>
    <message>
        <source>Export the recording again, as HDF5 or as CSV.</source>
        <translation>Exporteer de registratie opnieuw, als HDF5 of als CSV.</translation>
    </message>
    <message>
        <source>Export the recording again, with one row for each sample.</source>
        <translation>Exporteer de registratie opnieuw, met één rij per sample.</translation>
    </message>
    <message>
        <source>Export the recording again.</source>
        <translation>Exporteer de registratie opnieuw.</translation>
    </message>
    <message>
        <source>Export the table again with decimal points, or with semicolons between the cells.</source>
        <translation>Exporteer de tabel opnieuw met decimale punten, of met puntkomma’s tussen de cellen.</translation>
    </message>
    <message>
        <source>Export the take again with Markers switched on.</source>
        <translation>Exporteer de take opnieuw met Markers ingeschakeld.</translation>
    </message>
    <message>
        <source>Export the test again with its footfall detail, not only the summary.</source>
        <translation>Exporteer de test opnieuw met de details per voetcontact, niet alleen de samenvatting.</translation>
    </message>
    <message>
        <source>Export the trial again with its markers.</source>
        <translation>Exporteer de trial opnieuw, met de markers.</translation>
    </message>
    <message>
        <source>Export the trial again with the data type 3D.</source>
        <translation>Exporteer de trial opnieuw met het gegevenstype 3D.</translation>
    </message>
    <message>
        <source>Export the trial as C3D with heel and toe markers, or the raw acceleration of the sensor on the pelvis.</source>
        <translation>Exporteer de trial als C3D met hiel- en teenmarkers, of de ruwe versnelling van de sensor op het bekken.</translation>
    </message>
    <message>
        <source>Export the trial with acceleration, footswitches or markers.</source>
        <translation>Exporteer de trial met versnelling, voetschakelaars of markers.</translation>
    </message>
    <message>
        <source>Exporting the patient…</source>
        <translation>Patiënt wordt geëxporteerd…</translation>
    </message>
    <message>
        <source>Extract the recording from the device again.</source>
        <translation>Lees de registratie opnieuw uit het apparaat uit.</translation>
    </message>
    <message>
        <source>Eyes</source>
        <translation>Ogen</translation>
    </message>
    <message>
        <source>Eyes closed</source>
        <translation>Ogen dicht</translation>
    </message>
    <message>
        <source>Eyes open</source>
        <translation>Ogen open</translation>
    </message>
    <message>
        <source>False</source>
        <comment>events that the sensor found and the reference did not</comment>
        <translation>Fout-positief</translation>
    </message>
    <message>
        <source>Fast</source>
        <translation>Snel</translation>
    </message>
    <message>
        <source>Feature</source>
        <translation>Signaalkenmerk</translation>
    </message>
    <message>
        <source>Features of the vertical acceleration, correlated with sensor − reference in step-time variability (Del Din 2016, table IV). Counts are per pass, so they grow with its length.</source>
        <translation>Signaalkenmerken van de verticale versnelling, gecorreleerd met sensor − referentie in de variabiliteit van de staptijd (Del Din 2016, tabel IV). Aantallen zijn per passage en nemen dus toe met de lengte ervan.</translation>
    </message>
    <message>
        <source>Feet</source>
        <translation>Voeten</translation>
    </message>
    <message>
        <source>Feet against pelvis (Zeni 2008)</source>
        <translation>Voeten t.o.v. bekken (Zeni 2008)</translation>
    </message>
    <message>
        <source>Feet apart</source>
        <translation>Voeten uit elkaar</translation>
    </message>
    <message>
        <source>Feet together</source>
        <translation>Voeten tegen elkaar</translation>
    </message>
    <message>
        <source>Female</source>
        <translation>Vrouw</translation>
    </message>
    <message>
        <source>Fewer than six people say little about agreement; read the intervals, not the ratings: %1.</source>
        <translation>Minder dan zes personen zeggen weinig over overeenstemming; let op de intervallen, niet op de oordelen: %1.</translation>
    </message>
    <message>
        <source>Fewest steps in a walk</source>
        <translation>Minimum aantal stappen per loopreeks</translation>
    </message>
    <message>
        <source>File under a patient</source>
        <translation>Aan een patiënt koppelen</translation>
    </message>
    <message>
        <source>File under another patient</source>
        <translation>Aan een andere patiënt koppelen</translation>
    </message>
    <message>
        <source>Fill in left_heel and right_heel.</source>
        <translation>Vul left_heel en right_heel in.</translation>
    </message>
    <message>
        <source>Fill in mean, low or high.</source>
        <translation>Vul mean, low of high in.</translation>
    </message>
    <message>
        <source>Filtered V</source>
        <translation>Gefilterde V</translation>
    </message>
    <message>
        <source>Firm floor</source>
        <translation>Harde vloer</translation>
    </message>
    <message>
        <source>First derivative</source>
        <translation>Eerste afgeleide</translation>
    </message>
    <message>
        <source>First foot</source>
        <translation>Eerste voet</translation>
    </message>
    <message>
        <source>First of the walk</source>
        <translation>Eerste van de loopreeks</translation>
    </message>
    <message>
        <source>First test</source>
        <translation>Eerste test</translation>
    </message>
    <message>
        <source>First wavelet derivative: heel strikes at its maxima</source>
        <translation>Eerste waveletafgeleide: hielcontacten op de maxima</translation>
    </message>
    <message>
        <source>Fitted to the steps</source>
        <translation>Ingepast op de stappen</translation>
    </message>
    <message>
        <source>Five-times sit-to-stand</source>
        <translation>Vijf keer opstaan</translation>
    </message>
    <message>
        <source>Fixed gap</source>
        <translation>Vaste afstand</translation>
    </message>
    <message>
        <source>Fixed wavelet width</source>
        <translation>Vaste waveletbreedte</translation>
    </message>
    <message>
        <source>Flattest AP</source>
        <translation>Vlakste AP</translation>
    </message>
    <message>
        <source>Foam</source>
        <translation>Schuim</translation>
    </message>
    <message>
        <source>Foot pitch</source>
        <translation>Voethoek</translation>
    </message>
    <message>
        <source>Foot pitch at heel strike</source>
        <translation>Voethoek bij hielcontact</translation>
    </message>
    <message>
        <source>Foot pitch at toe-off</source>
        <translation>Voethoek bij teenafzet</translation>
    </message>
    <message>
        <source>Foot progr.</source>
        <translation>Voetprogr.</translation>
    </message>
    <message>
        <source>Foot progression</source>
        <translation>Voetprogressie</translation>
    </message>
    <message>
        <source>Footswitch</source>
        <translation>Voetschakelaar</translation>
    </message>
    <message>
        <source>Footswitches</source>
        <translation>Voetschakelaars</translation>
    </message>
    <message>
        <source>Footswitches or insoles</source>
        <translation>Voetschakelaars of meetzolen</translation>
    </message>
    <message>
        <source>For a study that began with that version, whose speeds are less exact.</source>
        <translation>Voor een studie die met die versie is begonnen; de snelheden daarvan zijn minder nauwkeurig.</translation>
    </message>
    <message>
        <source>For people with Parkinson's disease. Steps in a freeze are left out of the measures.</source>
        <translation>Voor mensen met de ziekte van Parkinson. Stappen tijdens freezing tellen niet mee in de uitkomstmaten.</translation>
    </message>
    <message>
        <source>For some events (%1) the markers show another foot than the forces' column names.</source>
        <translation>Bij enkele events (%1) wijzen de markers op een andere voet dan de kolomnamen van de krachten.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: it is of type %2, and types 1 to 4 can be read.</source>
        <translation>Krachtplaat %1 is weggelaten: die is van type %2, en alleen type 1 t/m 4 kan worden gelezen.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its analog channels are not in the file.</source>
        <translation>Krachtplaat %1 is weggelaten: de analoge kanalen ervan staan niet in het bestand.</translation>
    </message>
    <message>
        <source>Force plate %1 was left out: its calibration matrix is missing.</source>
        <translation>Krachtplaat %1 is weggelaten: de kalibratiematrix ontbreekt.</translation>
    </message>
    <message>
        <source>Force plates</source>
        <translation>Krachtplaten</translation>
    </message>
    <message>
        <source>Force threshold</source>
        <translation>Krachtdrempel</translation>
    </message>
    <message>
        <source>Forces by body weight need the body mass. Enter it for the visit (--set mass_kg=).</source>
        <translation>Voor krachten naar lichaamsgewicht is het gewicht nodig. Vul het in bij het bezoek (--set mass_kg=).</translation>
    </message>
    <message>
        <source>Forward force</source>
        <translation>Voorwaartse kracht</translation>
    </message>
    <message>
        <source>Found from the markers.</source>
        <translation>Bepaald uit de markers.</translation>
    </message>
    <message>
        <source>Frame %1 is damaged.</source>
        <translation>Beeld %1 is beschadigd.</translation>
    </message>
    <message>
        <source>Free some space and try again.</source>
        <translation>Maak ruimte vrij en probeer het opnieuw.</translation>
    </message>
    <message>
        <source>Free some space on that disk. A week takes up to 1.5 GB.</source>
        <translation>Maak ruimte vrij op die schijf. Een week vraagt tot 1,5 GB.</translation>
    </message>
    <message>
        <source>Freeze</source>
        <comment>of gait</comment>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezes of a few seconds are mostly missed, and close ones are joined. Add any that you saw.</source>
        <translation>Episoden van enkele seconden worden meestal gemist, en episoden vlak na elkaar worden samengevoegd. Voeg toe wat u zag.</translation>
    </message>
    <message>
        <source>Freezing</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing can be found only by a sensor on the lower back that takes 25 samples a second or more.</source>
        <translation>Freezing is alleen te vinden met een sensor op de onderrug die minstens 25 keer per seconde meet.</translation>
    </message>
    <message>
        <source>Freezing episodes</source>
        <translation>Freezing-episoden</translation>
    </message>
    <message>
        <source>Freezing of gait</source>
        <translation>Freezing</translation>
    </message>
    <message>
        <source>Freezing was not looked for.</source>
        <translation>Er is niet naar freezing gezocht.</translation>
    </message>
    <message>
        <source>From a lower-back sensor, an asymmetry under %1 s may be the detector's own.</source>
        <translation>Bij een sensor op de onderrug kan een asymmetrie onder %1 s van de detector zelf komen.</translation>
    </message>
    <message>
        <source>From age 65, a time of 15 s or more goes with repeated falls (Buatois 2008).</source>
        <translation>Vanaf 65 jaar gaat een tijd van 15 s of meer samen met herhaald vallen (Buatois 2008).</translation>
    </message>
    <message>
        <source>From leg length to pendulum length. Del Din 2016 gives no value; the default is ours.</source>
        <translation>Van beenlengte naar slingerlengte. Del Din 2016 geeft geen waarde; de standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>From the floor to the sensor, standing. It is the pendulum of Godfrey 2015.</source>
        <translation>Van de vloer tot de sensor, staand. Dit is de slinger van Godfrey 2015.</translation>
    </message>
    <message>
        <source>From the sway</source>
        <translation>Uit de rompbeweging</translation>
    </message>
    <message>
        <source>Further warnings, after the list of trials: %1.</source>
        <translation>Meer waarschuwingen, na de lijst van trials: %1.</translation>
    </message>
    <message>
        <source>Gait Profile Score</source>
        <translation>Gait Profile Score</translation>
    </message>
    <message>
        <source>Gait cycle, from heel strike to heel strike</source>
        <translation>Gangcyclus, van hielcontact tot hielcontact</translation>
    </message>
    <message>
        <source>Gait report</source>
        <translation>Rapport gangbeeldanalyse</translation>
    </message>
    <message>
        <source>Gap between matches</source>
        <translation>Afstand tussen matches</translation>
    </message>
    <message>
        <source>Gap between maxima</source>
        <translation>Afstand tussen maxima</translation>
    </message>
    <message>
        <source>Gap between sections</source>
        <translation>Afstand tussen segmenten</translation>
    </message>
    <message>
        <source>Gap in the data</source>
        <translation>Hiaat in de gegevens</translation>
    </message>
    <message>
        <source>Give %1 to %2.</source>
        <translation>Geef %1 tot %2 op.</translation>
    </message>
    <message>
        <source>Give 0 to 100 per cent, and values in degrees, N·m/kg, W/kg or body weights.</source>
        <translation>Geef 0 tot 100 procent, en waarden in graden, N·m/kg, W/kg of lichaamsgewichten.</translation>
    </message>
    <message>
        <source>Give a value from %1 to %2.</source>
        <translation>Geef een waarde van %1 tot %2 op.</translation>
    </message>
    <message>
        <source>Give a whole number.</source>
        <translation>Geef een geheel getal op.</translation>
    </message>
    <message>
        <source>Give angles in degrees and with the signs of Plug-in Gait, where flexion is positive.</source>
        <translation>Geef hoeken in graden en met de tekens van Plug-in Gait, waar flexie positief is.</translation>
    </message>
    <message>
        <source>Give each group in the columns sex, age_from and age_to.</source>
        <translation>Geef elke groep op in de kolommen sex, age_from en age_to.</translation>
    </message>
    <message>
        <source>Give every event a side, then export again.</source>
        <translation>Geef elk event een zijde en exporteer opnieuw.</translation>
    </message>
    <message>
        <source>Give it a row for each, with the columns recording and reference.</source>
        <translation>Zet er voor elke registratie een rij in, met de kolommen recording en reference.</translation>
    </message>
    <message>
        <source>Give it from 0 to 100 per cent, at least every %1 per cent.</source>
        <translation>Geef de curve van 0 tot 100 procent, minstens elke %1 procent.</translation>
    </message>
    <message>
        <source>Give it in metres or centimetres, or leave the cell empty.</source>
        <translation>Geef die op in meters of centimeters, of laat de cel leeg.</translation>
    </message>
    <message>
        <source>Give one curve for both sides, and tell groups apart in the column group.</source>
        <translation>Geef één curve voor beide zijden, en onderscheid groepen in de kolom group.</translation>
    </message>
    <message>
        <source>Give one file for each heel.</source>
        <translation>Geef voor elke hiel één bestand op.</translation>
    </message>
    <message>
        <source>Give one of them another ID.</source>
        <translation>Geef een van beiden een ander ID.</translation>
    </message>
    <message>
        <source>Give the recording of a sensor worn on the heel.</source>
        <translation>Geef de registratie op van een sensor die op de hiel is gedragen.</translation>
    </message>
    <message>
        <source>Give times in seconds from the recording's first sample.</source>
        <translation>Geef tijden op in seconden vanaf het eerste sample van de registratie.</translation>
    </message>
    <message>
        <source>Gravity measures %1 g, so the unit is probably wrong. State it (--units).</source>
        <translation>De zwaartekracht meet %1 g, dus de eenheid klopt waarschijnlijk niet. Geef die op (--units).</translation>
    </message>
    <message>
        <source>Gravity.csv covers another time, so it was not added.</source>
        <translation>Gravity.csv beslaat een andere periode en is daarom niet toegevoegd.</translation>
    </message>
    <message>
        <source>Greatest warp</source>
        <translation>Grootste tijdvervorming</translation>
    </message>
    <message>
        <source>Ground reaction forces are divided by this body's weight. It outranks the file's.</source>
        <translation>Grondreactiekrachten worden door dit lichaamsgewicht gedeeld. Het gaat voor dat in het bestand.</translation>
    </message>
    <message>
        <source>Group</source>
        <translation>Groep</translation>
    </message>
    <message>
        <source>Group × condition</source>
        <translation>Groep × conditie</translation>
    </message>
    <message>
        <source>Group × system</source>
        <translation>Groep × systeem</translation>
    </message>
    <message>
        <source>Group, condition</source>
        <translation>Groep, conditie</translation>
    </message>
    <message>
        <source>Half the integral of its squared rate of change. It grows with the time stood.</source>
        <translation>De halve integraal van het kwadraat van haar veranderingssnelheid. Die groeit met de statijd.</translation>
    </message>
    <message>
        <source>Harmonic</source>
        <translation>Harmonische</translation>
    </message>
    <message>
        <source>Harmonic ratio %1</source>
        <translation>Harmonische ratio %1</translation>
    </message>
    <message>
        <source>Harmonic ratios</source>
        <translation>Harmonische ratio’s</translation>
    </message>
    <message>
        <source>Harmonics of the stride, %1</source>
        <translation>Harmonischen van de schrede, %1</translation>
    </message>
    <message>
        <source>Healthy adults average from 150 m, for women in their seventies, to 218 m, for men in their twenties (PMC5890237).</source>
        <translation>Gezonde volwassenen halen gemiddeld van 150 m, bij vrouwen van in de zeventig, tot 218 m, bij mannen van in de twintig (PMC5890237).</translation>
    </message>
    <message>
        <source>Heel ahead of pelvis</source>
        <translation>Hiel vóór bekken</translation>
    </message>
    <message>
        <source>Heel ahead of the other</source>
        <translation>Hiel vóór de andere</translation>
    </message>
    <message>
        <source>Heel and toe markers alone</source>
        <translation>Alleen hiel- en teenmarkers</translation>
    </message>
    <message>
        <source>Heel height</source>
        <translation>Hielhoogte</translation>
    </message>
    <message>
        <source>Heel sensors</source>
        <translation>Hielsensoren</translation>
    </message>
    <message>
        <source>Heel strike</source>
        <translation>Hielcontact</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <translation>Hielcontact bij</translation>
    </message>
    <message>
        <source>Heel strike at</source>
        <comment>before a percentage of peak speed</comment>
        <translation>Hielcontact bij</translation>
    </message>
    <message>
        <source>Heel strike of unknown side</source>
        <translation>Hielcontact, zijde onbekend</translation>
    </message>
    <message>
        <source>Heel strikes</source>
        <translation>Hielcontacten</translation>
    </message>
    <message>
        <source>Heel strikes that lie outside the recording: %1.</source>
        <translation>Hielcontacten buiten de registratie: %1.</translation>
    </message>
    <message>
        <source>Heel strikes too close to the one before to be a step: %1.</source>
        <translation>Hielcontacten te kort na het vorige om een stap te zijn: %1.</translation>
    </message>
    <message>
        <source>Heel strikes: %1 of %2 found, %3 false.</source>
        <translation>Hielcontacten: %1 van %2 gevonden, %3 fout-positief.</translation>
    </message>
    <message>
        <source>Heel templates (Micó-Amigo 2016)</source>
        <translation>Hielsjablonen (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Heel-strike timing</source>
        <translation>Timing van het hielcontact</translation>
    </message>
    <message>
        <source>Heel-strike window</source>
        <translation>Venster voor hielcontact</translation>
    </message>
    <message>
        <source>Height</source>
        <translation>Lichaamslengte</translation>
    </message>
    <message>
        <source>Height (m)</source>
        <translation>Lengte (m)</translation>
    </message>
    <message>
        <source>Hip add.</source>
        <translation>Heupadd.</translation>
    </message>
    <message>
        <source>Hip adduction</source>
        <translation>Heupadductie</translation>
    </message>
    <message>
        <source>Hip angles</source>
        <translation>Heuphoeken</translation>
    </message>
    <message>
        <source>Hip flex.</source>
        <translation>Heupflex.</translation>
    </message>
    <message>
        <source>Hip flexion</source>
        <translation>Heupflexie</translation>
    </message>
    <message>
        <source>Hip moment</source>
        <translation>Heupmoment</translation>
    </message>
    <message>
        <source>Hip moment, frontal</source>
        <translation>Heupmoment, frontaal</translation>
    </message>
    <message>
        <source>Hip moment, sagittal</source>
        <translation>Heupmoment, sagittaal</translation>
    </message>
    <message>
        <source>Hip power</source>
        <translation>Heupvermogen</translation>
    </message>
    <message>
        <source>Hip rot.</source>
        <translation>Heuprot.</translation>
    </message>
    <message>
        <source>Hip rotation</source>
        <translation>Heuprotatie</translation>
    </message>
    <message>
        <source>How far above its idle level a plate or an insole counts as loaded; 20 N is customary.</source>
        <translation>Hoe ver boven het rustniveau een krachtplaat of meetzool als belast geldt; 20 N is gebruikelijk.</translation>
    </message>
    <message>
        <source>How far the lower back tilts from its seated position.</source>
        <translation>Hoe ver de onderrug kantelt vanuit de zithouding.</translation>
    </message>
    <message>
        <source>How far time warping may move a sample while sections are averaged. Ours: the paper gives no limit. 0 gives the plain mean.</source>
        <translation>Hoe ver time warping een sample mag verschuiven bij het middelen van de segmenten. Eigen keuze: het artikel geeft geen grens. 0 geeft het gewone gemiddelde.</translation>
    </message>
    <message>
        <source>How long after a maximum of V the toe-off is sought. The paper's value.</source>
        <translation>Hoelang na een maximum van V de teenafzet wordt gezocht. De waarde uit het artikel.</translation>
    </message>
    <message>
        <source>How long before a maximum of V the heel strike is sought. The paper's value.</source>
        <translation>Hoelang vóór een maximum van V het hielcontact wordt gezocht. De waarde uit het artikel.</translation>
    </message>
    <message>
        <source>How much less distance the last minute has than the first. It is negative for speeding up.</source>
        <translation>Hoeveel minder afstand de laatste minuut heeft dan de eerste. Bij versnellen is het negatief.</translation>
    </message>
    <message>
        <source>How much of the template lies before the heel strike. The paper has %1 %.</source>
        <translation>Welk deel van het sjabloon vóór het hielcontact ligt. Het artikel gebruikt %1%.</translation>
    </message>
    <message>
        <source>How much that cadence changes if a step is one sample longer.</source>
        <translation>Hoeveel die cadans verandert als een stap één sample langer is.</translation>
    </message>
    <message>
        <source>How to read the tables</source>
        <translation>Zo leest u de tabellen</translation>
    </message>
    <message>
        <source>How to read this</source>
        <translation>Leeswijzer</translation>
    </message>
    <message>
        <source>Hz</source>
        <translation>Hz</translation>
    </message>
    <message>
        <source>ICC(2,1) (95 % CI)</source>
        <translation>ICC(2,1) (95%-BI)</translation>
    </message>
    <message>
        <source>ICC(2,k) (95 % CI)</source>
        <translation>ICC(2,k) (95%-BI)</translation>
    </message>
    <message>
        <source>ICC(3,1) (95 % CI)</source>
        <translation>ICC(3,1) (95%-BI)</translation>
    </message>
    <message>
        <source>ID</source>
        <translation>ID</translation>
    </message>
    <message>
        <source>If given, the SD of the wavelet at every cadence. 0.10 to 0.14 s suit usual walking.</source>
        <translation>Indien opgegeven: de SD van de wavelet bij elke cadans. 0,10 tot 0,14 s past bij normaal lopen.</translation>
    </message>
    <message>
        <source>If given, the least gap between maxima of V at every cadence. The paper has 0.35 s.</source>
        <translation>Indien opgegeven: de kleinste afstand tussen maxima van V bij elke cadans. Het artikel gebruikt 0,35 s.</translation>
    </message>
    <message>
        <source>If it holds acceleration, choose the signals by name or number (on the command line, --columns X,Y,Z).</source>
        <translation>Als het versnelling bevat, kies de signalen dan op naam of nummer (op de opdrachtregel: --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If it is from the trunk, these results are wrong: open it by itself.</source>
        <translation>Als die van de romp is, zijn deze resultaten fout: open die afzonderlijk.</translation>
    </message>
    <message>
        <source>If it is known, sides alternate from the first strike of each walk (Godfrey 2015).</source>
        <translation>Als die bekend is, wisselen de zijden elkaar af vanaf het eerste hielcontact van elke loopreeks (Godfrey 2015).</translation>
    </message>
    <message>
        <source>If it is on a network drive, connect the drive and start again.</source>
        <translation>Als die op een netwerkschijf staat, verbind de schijf dan en start opnieuw.</translation>
    </message>
    <message>
        <source>If it stands for a missing value, leave the cell empty.</source>
        <translation>Laat de cel leeg als dit voor een ontbrekende waarde staat.</translation>
    </message>
    <message>
        <source>If that is wrong, so are step times and their asymmetry; strides are not affected.</source>
        <translation>Als dat niet klopt, kloppen de staptijden en hun asymmetrie ook niet; voor schreden maakt het niet uit.</translation>
    </message>
    <message>
        <source>If the file holds raw acceleration, choose its columns by name or number (on the command line, --columns TIME,X,Y,Z or --columns X,Y,Z).</source>
        <translation>Als het bestand ruwe versnelling bevat, kies de kolommen dan op naam of nummer (op de opdrachtregel: --columns TIME,X,Y,Z of --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>If this is a real recording, unpack it first or export it again.</source>
        <translation>Als dit een echte registratie is, pak die dan eerst uit of exporteer die opnieuw.</translation>
    </message>
    <message>
        <source>If two recordings were joined, export them separately.</source>
        <translation>Als twee registraties zijn samengevoegd, exporteer ze dan apart.</translation>
    </message>
    <message>
        <source>If two recordings were joined, split the file at this line.</source>
        <translation>Als twee registraties zijn samengevoegd, splits het bestand dan bij deze regel.</translation>
    </message>
    <message>
        <source>If two trials were joined, split the file at this line. If the rows were sorted, export the trial again.</source>
        <translation>Als twee trials zijn samengevoegd, splits het bestand dan bij deze regel. Als de rijen zijn gesorteerd, exporteer de trial dan opnieuw.</translation>
    </message>
    <message>
        <source>If you saw which foot struck first, each walk starts with it and the sides alternate from there, as in Godfrey 2015.</source>
        <translation>Als u zag welke voet het eerst neerkwam, begint elke loopreeks daarmee en wisselen de zijden elkaar daarna af, zoals in Godfrey 2015.</translation>
    </message>
    <message>
        <source>Import the recording again, or restore a backup.</source>
        <translation>Importeer de registratie opnieuw of zet een back-up terug.</translation>
    </message>
    <message>
        <source>In COPD, under 350 m counts as a poor performance (PMC5008602).</source>
        <translation>Bij COPD geldt minder dan 350 m als een zwakke prestatie (PMC5008602).</translation>
    </message>
    <message>
        <source>In MATLAB, save it again with the option -v7.</source>
        <translation>Sla het in MATLAB opnieuw op met de optie -v7.</translation>
    </message>
    <message>
        <source>In Parkinson's disease, 11.5 s best tells those who fall from those who do not (PMC4144326).</source>
        <translation>Bij de ziekte van Parkinson onderscheidt 11,5 s het best wie valt van wie niet valt (PMC4144326).</translation>
    </message>
    <message>
        <source>In no step does the trunk rise and fall as in walking.</source>
        <translation>In geen enkele stap gaat de romp op en neer zoals bij lopen.</translation>
    </message>
    <message>
        <source>In older adults, a usual speed under 1 m/s goes with more disability and hospital stays (Cesari 2005).</source>
        <translation>Bij ouderen gaat een gewone snelheid onder 1 m/s samen met meer beperkingen en ziekenhuisopnamen (Cesari 2005).</translation>
    </message>
    <message>
        <source>In the clinic and at home</source>
        <translation>In de kliniek en thuis</translation>
    </message>
    <message>
        <source>In the file:</source>
        <translation>In het bestand:</translation>
    </message>
    <message>
        <source>In this GENEActiv file, commas are both the separator and the decimal mark.</source>
        <translation>In dit GENEActiv-bestand is de komma zowel scheidingsteken als decimaalteken.</translation>
    </message>
    <message>
        <source>In this database:</source>
        <translation>In deze database:</translation>
    </message>
    <message>
        <source>Initial double support</source>
        <translation>Eerste dubbele steunfase</translation>
    </message>
    <message>
        <source>Inverted footswitches</source>
        <translation>Geïnverteerde voetschakelaars</translation>
    </message>
    <message>
        <source>Is it the same person?</source>
        <translation>Is het dezelfde persoon?</translation>
    </message>
    <message>
        <source>It applies where there is a gyroscope. The default is from El-Gohary et al. 2014.</source>
        <translation>Geldt als er een gyroscoop is. De standaardwaarde komt uit El-Gohary et al. 2014.</translation>
    </message>
    <message>
        <source>It belongs to another test.</source>
        <translation>Dit hoort bij een andere test.</translation>
    </message>
    <message>
        <source>It fits almost as well at another place.</source>
        <translation>Past bijna even goed op een andere positie.</translation>
    </message>
    <message>
        <source>It fits little better than any walk at this pace would.</source>
        <translation>Past nauwelijks beter dan een willekeurige loopreeks in dit tempo.</translation>
    </message>
    <message>
        <source>It fits the sensor's steps badly even at its best place. Check that the two files are of the same walk.</source>
        <translation>Past zelfs op de beste positie slecht bij de stappen van de sensor. Controleer of de twee bestanden van dezelfde loopreeks zijn.</translation>
    </message>
    <message>
        <source>It goes from a chair to a turn and back.</source>
        <translation>Het gaat van een stoel naar een draai en terug.</translation>
    </message>
    <message>
        <source>It has a warning that puts its values in doubt.</source>
        <translation>Een waarschuwing trekt de waarden in twijfel.</translation>
    </message>
    <message>
        <source>It has no results of a test.</source>
        <translation>Er zijn geen testresultaten.</translation>
    </message>
    <message>
        <source>It is a backup. To work with it, open the lab's database and restore it.</source>
        <translation>Het is een back-up. Open de database van het lab en zet de back-up terug om ermee te werken.</translation>
    </message>
    <message>
        <source>It is a copy of another recording in the study.</source>
        <translation>Het is een kopie van een andere registratie in de studie.</translation>
    </message>
    <message>
        <source>It is not known how much daily life differs from one week to the next.</source>
        <translation>Het is niet bekend hoeveel het dagelijks leven van week tot week verschilt.</translation>
    </message>
    <message>
        <source>It is not known how much this differs from one test to the next.</source>
        <translation>Het is niet bekend hoeveel dit van test tot test verschilt.</translation>
    </message>
    <message>
        <source>It is stored with another date or other conditions, which stay as they are.</source>
        <translation>Ze is opgeslagen met een andere datum of andere condities, die ongewijzigd blijven.</translation>
    </message>
    <message>
        <source>It is the mean of healthy adults at a comfortable pace, not a normal range, and may not suit short walks or walks with a turn.</source>
        <translation>Dit is het gemiddelde van gezonde volwassenen bij een comfortabel tempo, geen normaalbereik, en past mogelijk niet bij korte loopreeksen of loopreeksen met een draai.</translation>
    </message>
    <message>
        <source>It is unclear which way the sensor faced, so left and right may be swapped. State the axes if you know them.</source>
        <translation>Het is onduidelijk welke kant de sensor op wees, dus links en rechts kunnen verwisseld zijn. Geef de assen op als u ze kent.</translation>
    </message>
    <message>
        <source>It needs %1 strides without a break, and the longest series has %2.</source>
        <translation>Hiervoor zijn %1 schreden zonder onderbreking nodig; de langste serie heeft er %2.</translation>
    </message>
    <message>
        <source>It needs a column named measure, and one or more of mean, low and high.</source>
        <translation>Er is een kolom measure nodig, en minstens één van de kolommen mean, low en high.</translation>
    </message>
    <message>
        <source>It needs a gyroscope in the sensors on the feet.</source>
        <translation>Hiervoor is een gyroscoop in de sensoren op de voeten nodig.</translation>
    </message>
    <message>
        <source>It needs a gyroscope on the lower back.</source>
        <translation>Hiervoor is een gyroscoop op de onderrug nodig.</translation>
    </message>
    <message>
        <source>It needs a sensor with a gyroscope on each foot.</source>
        <translation>Hiervoor is op elke voet een sensor met gyroscoop nodig.</translation>
    </message>
    <message>
        <source>It needs an accelerometer on the lower back.</source>
        <translation>Hiervoor is een versnellingsmeter op de onderrug nodig.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that moves on this axis.</source>
        <translation>Hiervoor zijn vier opeenvolgende stappen nodig, met een signaal dat op deze as varieert.</translation>
    </message>
    <message>
        <source>It needs four steps in a row, with a signal that repeats.</source>
        <translation>Hiervoor zijn vier opeenvolgende stappen nodig, met een signaal dat zich herhaalt.</translation>
    </message>
    <message>
        <source>It needs joint angles over a whole gait cycle.</source>
        <translation>Hiervoor zijn gewrichtshoeken over een hele gangcyclus nodig.</translation>
    </message>
    <message>
        <source>It needs normal curves for the patient's age. Add them under “Normal curves” (--norms).</source>
        <translation>Hiervoor zijn normcurven voor de leeftijd van de patiënt nodig. Voeg ze toe onder ‘Normcurven’ (--norms).</translation>
    </message>
    <message>
        <source>It needs steps with a lower-back signal, the feet's positions, a belt speed or a timed distance.</source>
        <translation>Hiervoor zijn stappen nodig met een signaal van de onderrug, voetposities, een bandsnelheid of een geklokte afstand.</translation>
    </message>
    <message>
        <source>It needs the columns curve, percent, mean and sd, and for several groups the column group.</source>
        <translation>De kolommen curve, percent, mean en sd zijn nodig, en bij meerdere groepen de kolom group.</translation>
    </message>
    <message>
        <source>It needs the feet recorded at %1 Hz or more.</source>
        <translation>Hiervoor moeten de voeten met %1 Hz of meer zijn geregistreerd.</translation>
    </message>
    <message>
        <source>It needs the step period of the autocorrelation.</source>
        <translation>Hiervoor is de stapperiode uit de autocorrelatie nodig.</translation>
    </message>
    <message>
        <source>It needs two steps in a row, with a signal that moves.</source>
        <translation>Hiervoor zijn twee opeenvolgende stappen nodig, met een signaal dat beweegt.</translation>
    </message>
    <message>
        <source>It needs walks at three or more different speeds.</source>
        <translation>Hiervoor zijn loopreeksen met drie of meer verschillende snelheden nodig.</translation>
    </message>
    <message>
        <source>It rests on a faint rise or sitting down that has not been checked.</source>
        <translation>Dit berust op onduidelijk opstaan of gaan zitten dat niet is gecontroleerd.</translation>
    </message>
    <message>
        <source>It scales the estimate of step length. The papers' pendulum is 0.53 of it (Del Din 2016).</source>
        <translation>Hiermee wordt de schatting van de staplengte geschaald. De slinger uit de artikelen is 0,53 keer zo lang (Del Din 2016).</translation>
    </message>
    <message>
        <source>It was imported before curves were read. To read them, confirm “Names in the file”.</source>
        <translation>Dit is geïmporteerd voordat curven werden gelezen. Bevestig ‘Namen in het bestand’ om ze te lezen.</translation>
    </message>
    <message>
        <source>It was measured with other equipment, methods or settings than the person's first test.</source>
        <translation>Er is met andere apparatuur, methoden of instellingen gemeten dan bij de eerste test van de persoon.</translation>
    </message>
    <message>
        <source>Its F (df)</source>
        <translation>F daarvan (df)</translation>
    </message>
    <message>
        <source>Its cut-offs are for men and women of a known age from 60 to 94 (CDC STEADI).</source>
        <translation>De afkapwaarden gelden voor mannen en vrouwen met een bekende leeftijd van 60 tot 94 jaar (CDC STEADI).</translation>
    </message>
    <message>
        <source>Joint angles</source>
        <translation>Gewrichtshoeken</translation>
    </message>
    <message>
        <source>Judged from the acceleration alone, as there is no gyroscope.</source>
        <translation>Alleen uit de versnelling afgeleid, omdat er geen gyroscoop is.</translation>
    </message>
    <message>
        <source>Keep the earlier corrections</source>
        <translation>Eerdere correcties behouden</translation>
    </message>
    <message>
        <source>Kind of reference</source>
        <translation>Soort referentie</translation>
    </message>
    <message>
        <source>Knee adduction</source>
        <translation>Knieadductie</translation>
    </message>
    <message>
        <source>Knee angles</source>
        <translation>Kniehoeken</translation>
    </message>
    <message>
        <source>Knee flex.</source>
        <translation>Knieflex.</translation>
    </message>
    <message>
        <source>Knee flexion</source>
        <translation>Knieflexie</translation>
    </message>
    <message>
        <source>Knee moment</source>
        <translation>Kniemoment</translation>
    </message>
    <message>
        <source>Knee moment, frontal</source>
        <translation>Kniemoment, frontaal</translation>
    </message>
    <message>
        <source>Knee moment, sagittal</source>
        <translation>Kniemoment, sagittaal</translation>
    </message>
    <message>
        <source>Knee power</source>
        <translation>Knievermogen</translation>
    </message>
    <message>
        <source>Knee rotation</source>
        <translation>Knierotatie</translation>
    </message>
    <message>
        <source>Known offset</source>
        <translation>Bekende offset</translation>
    </message>
    <message>
        <source>L</source>
        <comment>left, one letter</comment>
        <translation>L</translation>
    </message>
    <message>
        <source>Lag (s)</source>
        <translation>Verschuiving (s)</translation>
    </message>
    <message>
        <source>Last test</source>
        <translation>Laatste test</translation>
    </message>
    <message>
        <source>Lead</source>
        <comment>the part of a template before its event</comment>
        <translation>Aanloop</translation>
    </message>
    <message>
        <source>Lean while rising</source>
        <translation>Buiging bij opstaan</translation>
    </message>
    <message>
        <source>Leave out at the end</source>
        <translation>Weglaten aan het einde</translation>
    </message>
    <message>
        <source>Leave out at the start</source>
        <translation>Weglaten aan het begin</translation>
    </message>
    <message>
        <source>Leave out first event and last step</source>
        <translation>Eerste event en laatste stap weglaten</translation>
    </message>
    <message>
        <source>Leave out turns</source>
        <translation>Draaien weglaten</translation>
    </message>
    <message>
        <source>Leave trial %1 out of the results</source>
        <translation>Trial %1 buiten de resultaten laten</translation>
    </message>
    <message>
        <source>Left</source>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left</source>
        <comment>side of the body</comment>
        <translation>Links</translation>
    </message>
    <message>
        <source>Left and right</source>
        <translation>Links en rechts</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: iPhones reverse the signs of acceleration, and this file does not say whether it has them. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Links en rechts zijn misschien gespiegeld: iPhones keren de tekens van de versnelling om, en dit bestand zegt niet of dat hier zo is. Controleer een stap waarvan u de zijde kent, en wissel alle zijden als die niet klopt.</translation>
    </message>
    <message>
        <source>Left and right may be mirrored: the gyroscope turns the opposite way to the accelerometer, as when an axis has been reversed. Check a step whose side you know, and swap all sides if it is wrong.</source>
        <translation>Links en rechts zijn misschien gespiegeld: de gyroscoop draait tegengesteld aan de versnellingsmeter, zoals wanneer een as is omgekeerd. Controleer een stap waarvan u de zijde kent, en wissel alle zijden als die niet klopt.</translation>
    </message>
    <message>
        <source>Left foot</source>
        <translation>Linkervoet</translation>
    </message>
    <message>
        <source>Left foot on the mat</source>
        <translation>Linkervoet op de mat</translation>
    </message>
    <message>
        <source>Left heel</source>
        <translation>Linkerhiel</translation>
    </message>
    <message>
        <source>Left heel strike</source>
        <translation>Hielcontact links</translation>
    </message>
    <message>
        <source>Left heel, total acceleration</source>
        <translation>Linkerhiel, totale versnelling</translation>
    </message>
    <message>
        <source>Left out of the results</source>
        <translation>Buiten de resultaten gelaten</translation>
    </message>
    <message>
        <source>Left out: %1</source>
        <translation>Weggelaten: %1</translation>
    </message>
    <message>
        <source>Left toe-off</source>
        <translation>Teenafzet links</translation>
    </message>
    <message>
        <source>Leg length</source>
        <translation>Beenlengte</translation>
    </message>
    <message>
        <source>Leg length factor</source>
        <translation>Beenlengtefactor</translation>
    </message>
    <message>
        <source>Lift the signature first.</source>
        <translation>Trek eerst de ondertekening in.</translation>
    </message>
    <message>
        <source>Lift the signature from the visit of %1</source>
        <translation>Ondertekening van het bezoek van %1 intrekken</translation>
    </message>
    <message>
        <source>Limits in %</source>
        <translation>Grenzen in %</translation>
    </message>
    <message>
        <source>Limits of agreement</source>
        <translation>Grenzen van overeenstemming</translation>
    </message>
    <message>
        <source>Line %1 has the same recording and reference, which would count twice.</source>
        <translation>Regel %1 heeft dezelfde opname en referentie, die dan dubbel zouden tellen.</translation>
    </message>
    <message>
        <source>Line up the video “%1” to start at %2 s</source>
        <translation>Video ‘%1’ uitlijnen op een begin bij %2 s</translation>
    </message>
    <message>
        <source>LoA %</source>
        <translation>LoA %</translation>
    </message>
    <message>
        <source>Longest freeze</source>
        <translation>Langste freezing</translation>
    </message>
    <message>
        <source>Longest step</source>
        <translation>Langste stap</translation>
    </message>
    <message>
        <source>Look at its report again, then sign.</source>
        <translation>Bekijk het rapport opnieuw en onderteken dan.</translation>
    </message>
    <message>
        <source>Look at their changes, then make yours again.</source>
        <translation>Bekijk de wijzigingen van de ander en voer de uwe daarna opnieuw uit.</translation>
    </message>
    <message>
        <source>Look for freezing</source>
        <translation>Zoeken naar freezing</translation>
    </message>
    <message>
        <source>Low confidence</source>
        <translation>Lage zekerheid</translation>
    </message>
    <message>
        <source>Low confidence: the signal is unlike what the method was made for. Check the events before relying on any value.</source>
        <translation>Lage zekerheid: het signaal lijkt niet op dat waarvoor de methode is gemaakt. Controleer de events voordat u op een waarde vertrouwt.</translation>
    </message>
    <message>
        <source>Low-pass filter</source>
        <translation>Laagdoorlaatfilter</translation>
    </message>
    <message>
        <source>Lower back</source>
        <translation>Onderrug</translation>
    </message>
    <message>
        <source>Lower limit (95 % CI)</source>
        <translation>Ondergrens (95%-BI)</translation>
    </message>
    <message>
        <source>Lowest markers</source>
        <translation>Laagste markers</translation>
    </message>
    <message>
        <source>Lowest peak</source>
        <translation>Laagste piek</translation>
    </message>
    <message>
        <source>Lying</source>
        <translation>Liggen</translation>
    </message>
    <message>
        <source>Lying a day</source>
        <translation>Liggen per dag</translation>
    </message>
    <message>
        <source>ML</source>
        <translation>ML</translation>
    </message>
    <message>
        <source>ML (right)</source>
        <translation>ML (rechts)</translation>
    </message>
    <message>
        <source>Made by hand</source>
        <comment>kind of backup</comment>
        <translation>Handmatig</translation>
    </message>
    <message>
        <source>Main results</source>
        <translation>Belangrijkste resultaten</translation>
    </message>
    <message>
        <source>Male</source>
        <translation>Man</translation>
    </message>
    <message>
        <source>Manual edits</source>
        <translation>Handmatige bewerkingen</translation>
    </message>
    <message>
        <source>Many steps are left out because a strike is missing or on the wrong side.</source>
        <translation>Veel stappen tellen niet mee omdat een hielcontact ontbreekt of de verkeerde zijde heeft.</translation>
    </message>
    <message>
        <source>Many strides have no length.</source>
        <translation>Veel schreden hebben geen lengte.</translation>
    </message>
    <message>
        <source>Mark 10 m, with 2 m more at each end to speed up and slow down. Time the walk from mark to mark. If you time another distance, enter it.</source>
        <translation>Markeer 10 m, met aan elk uiteinde 2 m extra om te versnellen en af te remmen. Klok van streep tot streep. Klokt u een andere afstand, voer die dan in.</translation>
    </message>
    <message>
        <source>Mark a phase: %1</source>
        <translation>Fase markeren: %1</translation>
    </message>
    <message>
        <source>Mark a walk: %1</source>
        <translation>Loopreeks markeren: %1</translation>
    </message>
    <message>
        <source>Mark as reviewed in gaitdesk %1</source>
        <translation>Als gecontroleerd markeren in gaitdesk %1</translation>
    </message>
    <message>
        <source>Marker smoothing</source>
        <translation>Afvlakking van markers</translation>
    </message>
    <message>
        <source>Markers are hidden for a stride or more, first near %1 s. No step is measured there.</source>
        <translation>Markers zijn een schrede of langer onzichtbaar, voor het eerst rond %1 s. Daar wordt geen stap gemeten.</translation>
    </message>
    <message>
        <source>Mass</source>
        <translation>Gewicht</translation>
    </message>
    <message>
        <source>Mass: give 5 to 400 kg, or leave it empty.</source>
        <translation>Gewicht: geef 5 tot 400 kg op, of laat het leeg.</translation>
    </message>
    <message>
        <source>Match (no unit)</source>
        <translation>Match (geen eenheid)</translation>
    </message>
    <message>
        <source>Match within</source>
        <translation>Match binnen</translation>
    </message>
    <message>
        <source>Matched</source>
        <translation>Gematcht</translation>
    </message>
    <message>
        <source>Maximum</source>
        <translation>Maximum</translation>
    </message>
    <message>
        <source>Mean</source>
        <translation>Gemiddelde</translation>
    </message>
    <message>
        <source>Mean acceleration</source>
        <translation>Gemiddelde versnelling</translation>
    </message>
    <message>
        <source>Mean amplitude (m/s²)</source>
        <translation>Gemiddelde amplitude (m/s²)</translation>
    </message>
    <message>
        <source>Mean of both</source>
        <translation>Gemiddelde van beide</translation>
    </message>
    <message>
        <source>Mean ± SD</source>
        <translation>Gem. ± SD</translation>
    </message>
    <message>
        <source>Means and differences</source>
        <translation>Gemiddelden en verschillen</translation>
    </message>
    <message>
        <source>Measure</source>
        <translation>Uitkomstmaat</translation>
    </message>
    <message>
        <source>Measure as gaitdesk 0.1 did</source>
        <translation>Meten zoals gaitdesk 0.1</translation>
    </message>
    <message>
        <source>Measure at 50 Hz</source>
        <translation>Meten bij 50 Hz</translation>
    </message>
    <message>
        <source>Measures</source>
        <translation>Uitkomstmaten</translation>
    </message>
    <message>
        <source>Medial force</source>
        <translation>Mediale kracht</translation>
    </message>
    <message>
        <source>Median filter</source>
        <translation>Mediaanfilter</translation>
    </message>
    <message>
        <source>Merge</source>
        <translation>Samenvoegen</translation>
    </message>
    <message>
        <source>Merge a patient file</source>
        <translation>Patiëntbestand samenvoegen</translation>
    </message>
    <message>
        <source>Merging the patient file…</source>
        <translation>Patiëntbestand wordt samengevoegd…</translation>
    </message>
    <message>
        <source>Method</source>
        <translation>Methode</translation>
    </message>
    <message>
        <source>Methods</source>
        <translation>Methoden</translation>
    </message>
    <message>
        <source>Missed</source>
        <translation>Gemist</translation>
    </message>
    <message>
        <source>Missed by the sensor</source>
        <translation>Gemist door de sensor</translation>
    </message>
    <message>
        <source>Missed heel strike</source>
        <translation>Gemist hielcontact</translation>
    </message>
    <message>
        <source>Missing toe-off</source>
        <translation>Teenafzet ontbreekt</translation>
    </message>
    <message>
        <source>Moments, powers and forces</source>
        <translation>Momenten, vermogens en krachten</translation>
    </message>
    <message>
        <source>Most of the reference's heel strikes have no match. Check the offset, and that the two files are of the same walk.</source>
        <translation>De meeste hielcontacten van de referentie hebben geen match. Controleer de offset, en of de twee bestanden van dezelfde loopreeks zijn.</translation>
    </message>
    <message>
        <source>Most stored events lie outside the frames, so the two may not be on one clock. Check the events against the signals.</source>
        <translation>De meeste opgeslagen events vallen buiten de frames, dus mogelijk staan ze niet op dezelfde klok. Controleer de events aan de hand van de signalen.</translation>
    </message>
    <message>
        <source>Motion capture</source>
        <translation>Motion capture</translation>
    </message>
    <message>
        <source>Mounting</source>
        <translation>Bevestiging</translation>
    </message>
    <message>
        <source>Move a phase: %1</source>
        <translation>Fase verplaatsen: %1</translation>
    </message>
    <message>
        <source>Move by %1 ms: %2</source>
        <translation>%1 ms verschuiven: %2</translation>
    </message>
    <message>
        <source>Movement Analysis Profile</source>
        <translation>Movement Analysis Profile</translation>
    </message>
    <message>
        <source>Muscle activity</source>
        <translation>Spieractiviteit</translation>
    </message>
    <message>
        <source>N</source>
        <translation>N</translation>
    </message>
    <message>
        <source>Name</source>
        <translation>Naam</translation>
    </message>
    <message>
        <source>Name %1 “%2”</source>
        <translation>%1 de naam ‘%2’ geven</translation>
    </message>
    <message>
        <source>Name every column, and put quotes around cells that hold the separator.</source>
        <translation>Geef elke kolom een naam en zet aanhalingstekens om cellen die het scheidingsteken bevatten.</translation>
    </message>
    <message>
        <source>New &amp;ID for the patient in the file:</source>
        <translation>Nieuw &amp;ID voor de patiënt in het bestand:</translation>
    </message>
    <message>
        <source>No</source>
        <translation>Nee</translation>
    </message>
    <message>
        <source>No case has %1 “%2” together with %3 “%4”, and the tests need every combination.</source>
        <translation>Geen enkele waarneming heeft %1 ‘%2’ samen met %3 ‘%4’, en de toetsen hebben elke combinatie nodig.</translation>
    </message>
    <message>
        <source>No change beyond normal variation was found since %1.</source>
        <translation>Sinds %1 is geen verandering buiten de normale variatie gevonden.</translation>
    </message>
    <message>
        <source>No clean contact</source>
        <translation>Geen zuiver contact</translation>
    </message>
    <message>
        <source>No date</source>
        <translation>Geen datum</translation>
    </message>
    <message>
        <source>No day is valid: that takes over 12 hours of wear between 7:00 and 22:00.</source>
        <translation>Geen dag is geldig: daarvoor is meer dan 12 uur draagtijd tussen 7:00 en 22:00 nodig.</translation>
    </message>
    <message>
        <source>No events match.</source>
        <translation>Er matchen geen events.</translation>
    </message>
    <message>
        <source>No foot marker confirms some plate events (%1), so a partial contact could pass unnoticed.</source>
        <translation>Enkele krachtplaatevents (%1) worden door geen voetmarker bevestigd, dus een gedeeltelijk contact kan onopgemerkt blijven.</translation>
    </message>
    <message>
        <source>No heel strike was found in this reference.</source>
        <translation>In deze referentie is geen hielcontact gevonden.</translation>
    </message>
    <message>
        <source>No heel strikes were compared.</source>
        <translation>Er zijn geen hielcontacten vergeleken.</translation>
    </message>
    <message>
        <source>No height was given, so an adult of usual height is assumed.</source>
        <translation>Er is geen lichaamslengte opgegeven, dus is een volwassene van gewone lengte aangenomen.</translation>
    </message>
    <message>
        <source>No height was given.</source>
        <translation>Er is geen lichaamslengte opgegeven.</translation>
    </message>
    <message>
        <source>No heights were given.</source>
        <translation>Er zijn geen lichaamslengten opgegeven.</translation>
    </message>
    <message>
        <source>No known backup holds it.</source>
        <translation>Geen enkele bekende back-up bevat het.</translation>
    </message>
    <message>
        <source>No main measure lies outside its normal band.</source>
        <translation>Geen hoofdmaat ligt buiten het normale bereik.</translation>
    </message>
    <message>
        <source>No marker has one of the usual names of a heel.</source>
        <translation>Geen enkele marker heeft een van de gebruikelijke namen voor een hiel.</translation>
    </message>
    <message>
        <source>No marker “%1” is seen in this file.</source>
        <translation>In dit bestand is geen marker ‘%1’ zichtbaar.</translation>
    </message>
    <message>
        <source>No markers have the usual names of the pelvis. The method “feet” needs none.</source>
        <translation>Geen enkele marker heeft een gebruikelijke naam voor het bekken. De methode ‘feet’ heeft er geen nodig.</translation>
    </message>
    <message>
        <source>No matched event has a side in both systems.</source>
        <translation>Geen enkel gematcht event heeft in beide systemen een zijde.</translation>
    </message>
    <message>
        <source>No method can find events in it; choose another file.</source>
        <translation>Geen enkele methode kan er events in vinden; kies een ander bestand.</translation>
    </message>
    <message>
        <source>No other change is beyond normal variation.</source>
        <translation>Geen andere verandering valt buiten de normale variatie.</translation>
    </message>
    <message>
        <source>No phases were looked for, or there is no walk to go by.</source>
        <translation>Er is niet naar fasen gezocht, of er is geen loop om van uit te gaan.</translation>
    </message>
    <message>
        <source>No phases were looked for. Find the steps again to get them.</source>
        <translation>Er is niet naar fasen gezocht. Zoek daarvoor de stappen opnieuw.</translation>
    </message>
    <message>
        <source>No quiet standing was found.</source>
        <translation>Er is geen rustig staan gevonden.</translation>
    </message>
    <message>
        <source>No reference event lies inside the recording.</source>
        <translation>Geen enkel referentie-event valt binnen de registratie.</translation>
    </message>
    <message>
        <source>No rise, walk and sitting down were found in a row. Mark any that was missed.</source>
        <translation>Opstaan, lopen en gaan zitten zijn niet achter elkaar gevonden. Markeer wat is gemist.</translation>
    </message>
    <message>
        <source>No side</source>
        <translation>Geen zijde</translation>
    </message>
    <message>
        <source>No sitting down follows the fifth rise, so the time ends on standing.</source>
        <translation>Na de vijfde keer opstaan volgt geen gaan zitten, dus de tijd eindigt bij het staan.</translation>
    </message>
    <message>
        <source>No steps were found from %1 s to %2 s: the walk is too short or its signal too flat.</source>
        <translation>Van %1 s tot %2 s zijn geen stappen gevonden: de loopreeks is te kort of het signaal te vlak.</translation>
    </message>
    <message>
        <source>No steps were found in this recording.</source>
        <translation>In deze registratie zijn geen stappen gevonden.</translation>
    </message>
    <message>
        <source>No steps were found.</source>
        <translation>Er zijn geen stappen gevonden.</translation>
    </message>
    <message>
        <source>No three columns are named as the axes of an accelerometer. The columns are: %1.</source>
        <translation>Er zijn geen drie kolommen met de namen van de assen van een versnellingsmeter. De kolommen zijn: %1.</translation>
    </message>
    <message>
        <source>No three signals of this EDF file are named as the axes of an accelerometer. The signals are: %1.</source>
        <translation>Dit EDF-bestand heeft geen drie signalen met de namen van de assen van een versnellingsmeter. De signalen zijn: %1.</translation>
    </message>
    <message>
        <source>No time was given for the distance, so it is that of the walks as marked.</source>
        <translation>Er is geen tijd voor de afstand opgegeven, dus geldt die van de loopreeksen zoals gemarkeerd.</translation>
    </message>
    <message>
        <source>No timed distance was given.</source>
        <translation>Er is geen geklokte afstand opgegeven.</translation>
    </message>
    <message>
        <source>No turn was found.</source>
        <translation>Er is geen draai gevonden.</translation>
    </message>
    <message>
        <source>No two successive heel strikes were found by both systems.</source>
        <translation>Er zijn geen twee opeenvolgende hielcontacten door beide systemen gevonden.</translation>
    </message>
    <message>
        <source>No unit is stated and there is no gravity to tell it by, so %1 is assumed. If that is wrong, state the unit (--units).</source>
        <translation>Er is geen eenheid vermeld en geen zwaartekracht om die uit af te leiden, dus wordt %1 aangenomen. Als dat niet klopt, geef dan de eenheid op (--units).</translation>
    </message>
    <message>
        <source>No unit is stated, and the values, at about %1, do not show gravity as 1 g or 9.8 m/s². They may be raw counts, or not acceleration.</source>
        <translation>Er is geen eenheid vermeld, en de waarden, rond %1, tonen de zwaartekracht niet als 1 g of 9,8 m/s². Mogelijk zijn het ruwe counts, of is het geen versnelling.</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so %2 is taken to be 1 g. If that is wrong, state the scale (--scale).</source>
        <translation>Er is geen eenheid vermeld. De zwaartekracht meet %1, dus geldt %2 als 1 g. Als dat niet klopt, geef dan de schaal op (--scale).</translation>
    </message>
    <message>
        <source>No unit is stated. Gravity measures %1, so the values are taken to be in mg.</source>
        <translation>Er is geen eenheid vermeld. De zwaartekracht meet %1, dus voor de waarden wordt mg aangenomen.</translation>
    </message>
    <message>
        <source>No value of the tester's was entered to set it beside.</source>
        <translation>Er is geen waarde van de onderzoeker ingevoerd om naast te zetten.</translation>
    </message>
    <message>
        <source>No walk of four steps or more was found. If there is one, give its start and end.</source>
        <translation>Er is geen loopreeks van vier of meer stappen gevonden. Als er wel een is, geef dan het begin en het einde op.</translation>
    </message>
    <message>
        <source>No walk was found. Times are in seconds.</source>
        <translation>Er is geen loopreeks gevonden. Tijden zijn in seconden.</translation>
    </message>
    <message>
        <source>No walking was found.</source>
        <translation>Er is geen lopen gevonden.</translation>
    </message>
    <message>
        <source>Nobody in the study has two tests of the same kind and conditions.</source>
        <translation>Niemand in de studie heeft twee tests van dezelfde soort en condities.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 m/s.</source>
        <translation>Niemand loopt met %1 m/s.</translation>
    </message>
    <message>
        <source>Nobody walks at %1 steps a minute.</source>
        <translation>Niemand loopt met %1 stappen per minuut.</translation>
    </message>
    <message>
        <source>Nobody walks with steps of %1 m.</source>
        <translation>Niemand loopt met stappen van %1 m.</translation>
    </message>
    <message>
        <source>None</source>
        <comment>spans</comment>
        <translation>Geen</translation>
    </message>
    <message>
        <source>None measured</source>
        <translation>Geen gemeten</translation>
    </message>
    <message>
        <source>None of the file's %1 accelerometers is labelled as the lower back's, so none was read. To read one, choose it (--part).</source>
        <translation>Geen van de %1 versnellingsmeters in het bestand is gelabeld als die van de onderrug, dus er is er geen gelezen. Kies er een om die te lezen (--part).</translation>
    </message>
    <message>
        <source>None of the files, sheets or arrays in this file is a recording that gaitdesk reads.</source>
        <translation>Geen van de bestanden, werkbladen of arrays in dit bestand is een registratie die gaitdesk leest.</translation>
    </message>
    <message>
        <source>None of the study's sessions could be compared.</source>
        <translation>Geen van de sessies van de studie kon worden vergeleken.</translation>
    </message>
    <message>
        <source>None of the visit's trials came from a C3D file.</source>
        <translation>Geen van de trials van het bezoek komt uit een C3D-bestand.</translation>
    </message>
    <message>
        <source>Normal</source>
        <comment>the band of healthy people</comment>
        <translation>Normaal</translation>
    </message>
    <message>
        <source>Normal band: %1. %2</source>
        <translation>Normaal bereik: %1. %2</translation>
    </message>
    <message>
        <source>Normal curves</source>
        <translation>Normcurven</translation>
    </message>
    <message>
        <source>Normal variation reaches %1, going by %2.</source>
        <translation>De normale variatie reikt tot %1; bron: %2.</translation>
    </message>
    <message>
        <source>Not all nine angles have a whole cycle without a gap.</source>
        <translation>Niet alle negen hoeken hebben een hele cyclus zonder hiaat.</translation>
    </message>
    <message>
        <source>Not compared: %1. %2</source>
        <translation>Niet vergeleken: %1. %2</translation>
    </message>
    <message>
        <source>Not filed under a patient</source>
        <translation>Niet aan een patiënt gekoppeld</translation>
    </message>
    <message>
        <source>Not judged</source>
        <translation>Niet beoordeeld</translation>
    </message>
    <message>
        <source>Not judged: the reference was not looking</source>
        <translation>Niet beoordeeld: daar mat de referentie niet</translation>
    </message>
    <message>
        <source>Not judged: the sensor was not recording</source>
        <translation>Niet beoordeeld: de sensor registreerde niet</translation>
    </message>
    <message>
        <source>Not known</source>
        <translation>Onbekend</translation>
    </message>
    <message>
        <source>Not placed</source>
        <translation>Niet geplaatst</translation>
    </message>
    <message>
        <source>Not reviewed</source>
        <translation>Niet gecontroleerd</translation>
    </message>
    <message>
        <source>Not signed</source>
        <translation>Niet ondertekend</translation>
    </message>
    <message>
        <source>Not worn</source>
        <translation>Niet gedragen</translation>
    </message>
    <message>
        <source>Note</source>
        <comment>narrow column of footnote letters</comment>
        <translation>Noot</translation>
    </message>
    <message>
        <source>Notes</source>
        <translation>Notities</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Bij dit bezoek is niets gemeten.</translation>
    </message>
    <message>
        <source>Odd</source>
        <comment>harmonics</comment>
        <translation>Oneven</translation>
    </message>
    <message>
        <source>Of %1 stretches of walking, %2 are shown, evenly spread.</source>
        <translation>Van de %1 loopfragmenten worden er %2 getoond, gelijkmatig verdeeld.</translation>
    </message>
    <message>
        <source>Of each step</source>
        <translation>Per stap</translation>
    </message>
    <message>
        <source>Of each walk. Del Din 2016 leaves out 4, which miss its walkway.</source>
        <translation>Van elke loopreeks. Del Din 2016 laat er 4 weg, die buiten de loopmat vallen.</translation>
    </message>
    <message>
        <source>Of two heel strikes that are closer, one is spurious. The papers' value.</source>
        <translation>Van twee hielcontacten die dichter bijeen liggen, is er één onecht. De waarde uit de artikelen.</translation>
    </message>
    <message>
        <source>Of two matches that are closer, the poorer is dropped. The paper's value.</source>
        <translation>Van twee matches die dichter bijeen liggen, vervalt de slechtste. De waarde uit het artikel.</translation>
    </message>
    <message>
        <source>Of two maxima of V that are closer, the lower is dropped. Ours: the paper's 0.35 s as a share of its walkers' step.</source>
        <translation>Van twee maxima van V die dichter bijeen liggen, vervalt het laagste. Eigen keuze: de 0,35 s uit het artikel als deel van de stap van zijn deelnemers.</translation>
    </message>
    <message>
        <source>Off medication</source>
        <translation>Zonder medicatie (off)</translation>
    </message>
    <message>
        <source>Offset (s)</source>
        <translation>Offset (s)</translation>
    </message>
    <message>
        <source>Older adults who cannot stand in tandem for 10 s are at risk of falling (CDC STEADI).</source>
        <translation>Ouderen die geen 10 s in tandemstand kunnen staan, lopen valrisico (CDC STEADI).</translation>
    </message>
    <message>
        <source>Older adults who take 12 s or more are at risk of falling (CDC STEADI).</source>
        <translation>Ouderen die er 12 s of langer over doen, lopen valrisico (CDC STEADI).</translation>
    </message>
    <message>
        <source>On %1. Other visits keep their own.</source>
        <translation>Op %1. Andere bezoeken houden hun eigen maten.</translation>
    </message>
    <message>
        <source>On a treadmill, step length is this speed times step time, in place of an estimate.</source>
        <translation>Op een loopband is de staplengte deze snelheid maal de staptijd, in plaats van een schatting.</translation>
    </message>
    <message>
        <source>On medication</source>
        <translation>Met medicatie (on)</translation>
    </message>
    <message>
        <source>On the sensor (s)</source>
        <translation>Op de sensor (s)</translation>
    </message>
    <message>
        <source>On “Go”, the person rises from a chair, walks 3 m at the usual pace, turns, walks back and sits down. Record 3 s of still sitting before and after.</source>
        <translation>Op ‘Start’ staat de persoon op uit een stoel, loopt 3 m in het gewone tempo, draait, loopt terug en gaat zitten. Registreer ervoor en erna 3 s stilzitten.</translation>
    </message>
    <message>
        <source>One leg</source>
        <translation>Op één been</translation>
    </message>
    <message>
        <source>One of the five parts that add up to the sensor's time.</source>
        <translation>Een van de vijf delen die samen de tijd van de sensor vormen.</translation>
    </message>
    <message>
        <source>One of the two has a warning that puts its values in doubt.</source>
        <translation>Een van de twee heeft een waarschuwing die de waarden onzeker maakt.</translation>
    </message>
    <message>
        <source>One of the two has the same value in every case.</source>
        <translation>Een van de twee heeft bij elke waarneming dezelfde waarde.</translation>
    </message>
    <message>
        <source>One of the two lacks this characteristic.</source>
        <translation>Bij een van de twee ontbreekt dit kenmerk.</translation>
    </message>
    <message>
        <source>One speed was given for all steps, so this only mirrors step time.</source>
        <translation>Voor alle stappen is één snelheid opgegeven, dus dit weerspiegelt alleen de staptijd.</translation>
    </message>
    <message>
        <source>One speed was given for all steps.</source>
        <translation>Voor alle stappen is één snelheid opgegeven.</translation>
    </message>
    <message>
        <source>One step in %1 is drawn.</source>
        <translation>Eén op de %1 stappen is getekend.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first rise on.</source>
        <translation>Vanaf de eerste keer opstaan is maar %1 s geregistreerd.</translation>
    </message>
    <message>
        <source>Only %1 s were recorded from the first step on.</source>
        <translation>Vanaf de eerste stap is maar %1 s geregistreerd.</translation>
    </message>
    <message>
        <source>Only cycles that begin on a clean plate contact count. With Plug-in Gait, positive moments are those of the extensors, plantar flexors and hip abductors.</source>
        <translation>Alleen cycli die met een zuiver krachtplaatcontact beginnen tellen mee. Bij Plug-in Gait zijn de momenten van extensoren, plantairflexoren en heupabductoren positief.</translation>
    </message>
    <message>
        <source>Only one group under one condition has this characteristic.</source>
        <translation>Slechts één groep in één conditie heeft dit kenmerk.</translation>
    </message>
    <message>
        <source>Only one heel has a marker, so the other foot has no heel strikes.</source>
        <translation>Slechts één hiel heeft een marker, dus de andere voet heeft geen hielcontacten.</translation>
    </message>
    <message>
        <source>Only one heel sensor is named.</source>
        <translation>Er is maar één hielsensor genoemd.</translation>
    </message>
    <message>
        <source>Only steps that both systems have count. Turns and other excluded spans are left out of both.</source>
        <translation>Alleen stappen die beide systemen hebben, tellen mee. Draaien en andere uitgesloten tijdvakken zijn bij beide weggelaten.</translation>
    </message>
    <message>
        <source>Open TotalAcceleration.csv or Accelerometer.csv, or the whole zip file.</source>
        <translation>Open TotalAcceleration.csv of Accelerometer.csv, of het hele zipbestand.</translation>
    </message>
    <message>
        <source>Open a gaitdesk database as a lab (--db). For an ActiGraph .agd file, open its .gt3x file.</source>
        <translation>Open een gaitdesk-database als lab (--db). Open bij een .agd-bestand van ActiGraph het bijbehorende .gt3x-bestand.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program and save it again.</source>
        <translation>Open de werkmap in een spreadsheetprogramma en sla die opnieuw op.</translation>
    </message>
    <message>
        <source>Open it in a spreadsheet program, and save it as xlsx or CSV.</source>
        <translation>Open het in een spreadsheetprogramma en sla het op als xlsx of CSV.</translation>
    </message>
    <message>
        <source>Open the .bin file instead.</source>
        <translation>Open in plaats daarvan het .bin-bestand.</translation>
    </message>
    <message>
        <source>Open the .bin file, or convert it without epochs.</source>
        <translation>Open het .bin-bestand, of converteer het zonder epochs.</translation>
    </message>
    <message>
        <source>Open the .gt3x file, or export the raw data from ActiLife.</source>
        <translation>Open het .gt3x-bestand, of exporteer de ruwe gegevens uit ActiLife.</translation>
    </message>
    <message>
        <source>Open the accelerometer's file, whose columns are in g.</source>
        <translation>Open het bestand van de versnellingsmeter, met kolommen in g.</translation>
    </message>
    <message>
        <source>Open the database with the newest version of gaitdesk.</source>
        <translation>Open de database met de nieuwste versie van gaitdesk.</translation>
    </message>
    <message>
        <source>Open the file beside it whose name ends in _motion.tsv.</source>
        <translation>Open het bestand ernaast waarvan de naam eindigt op _motion.tsv.</translation>
    </message>
    <message>
        <source>Open the recording that the device or its software made.</source>
        <translation>Open de registratie die het apparaat of de bijbehorende software heeft gemaakt.</translation>
    </message>
    <message>
        <source>Open the synthetic demo patient.</source>
        <translation>De synthetische demopatiënt openen.</translation>
    </message>
    <message>
        <source>Open the trial's file of 3D data.</source>
        <translation>Open het bestand met de 3D-gegevens van de trial.</translation>
    </message>
    <message>
        <source>Open the trial's marker file (TRC), or say what its columns are (--name).</source>
        <translation>Open het markerbestand (TRC) van de trial, of geef aan wat de kolommen zijn (--name).</translation>
    </message>
    <message>
        <source>Opens the window, and in it these recordings or folders.</source>
        <translation>Opent het venster, met daarin deze registraties of mappen.</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>measures</comment>
        <translation>Overig</translation>
    </message>
    <message>
        <source>Other</source>
        <comment>sex</comment>
        <translation>Anders</translation>
    </message>
    <message>
        <source>Other activity</source>
        <translation>Andere activiteit</translation>
    </message>
    <message>
        <source>Other estimates of step length and speed</source>
        <translation>Andere schattingen van staplengte en loopsnelheid</translation>
    </message>
    <message>
        <source>Other lab settings: the name, the logo, the paper or the reference values.</source>
        <translation>Andere labinstellingen: de naam, het logo, het papierformaat of de referentiewaarden.</translation>
    </message>
    <message>
        <source>Other offsets (s)</source>
        <translation>Andere offsets (s)</translation>
    </message>
    <message>
        <source>Other than on %2: %1.</source>
        <translation>Anders dan op %2: %1.</translation>
    </message>
    <message>
        <source>Other, left</source>
        <translation>Vergelijking, links</translation>
    </message>
    <message>
        <source>Other, right</source>
        <translation>Vergelijking, rechts</translation>
    </message>
    <message>
        <source>Our rule reads each step's side from the sway of the trunk. Under the paper's rule one missed step swaps all that follow, or there are no sides.</source>
        <translation>Onze regel leidt de zijde van elke stap af uit de zijwaartse beweging van de romp. Met de regel uit het artikel verwisselt één gemiste stap alle volgende, of zijn er geen zijden.</translation>
    </message>
    <message>
        <source>Ours: lower peaks are taken for standing. Lower it if weak steps are missed; at 0 every peak counts, as in the paper, whose walks held no standing.</source>
        <translation>Eigen keuze: lagere pieken gelden als stilstaan. Verlaag dit als zwakke stappen worden gemist; bij 0 telt elke piek, zoals in het artikel, waar de loopreeksen geen stilstaan bevatten.</translation>
    </message>
    <message>
        <source>Outcomes of the week</source>
        <translation>Uitkomsten van de week</translation>
    </message>
    <message>
        <source>Outlying step time</source>
        <translation>Afwijkende staptijd</translation>
    </message>
    <message>
        <source>Outlying toe-off</source>
        <translation>Afwijkende teenafzet</translation>
    </message>
    <message>
        <source>Outside the pass</source>
        <translation>Buiten de passage</translation>
    </message>
    <message>
        <source>Overall</source>
        <translation>Totaal</translation>
    </message>
    <message>
        <source>Overview</source>
        <translation>Overzicht</translation>
    </message>
    <message>
        <source>Page %1 of %2</source>
        <translation>Pagina %1 van %2</translation>
    </message>
    <message>
        <source>Parameters</source>
        <translation>Parameters</translation>
    </message>
    <message>
        <source>Part of this session is damaged in the database.</source>
        <translation>Een deel van deze sessie is in de database beschadigd.</translation>
    </message>
    <message>
        <source>Parts of the test</source>
        <translation>Delen van de test</translation>
    </message>
    <message>
        <source>Pass</source>
        <translation>Passage</translation>
    </message>
    <message>
        <source>Passes</source>
        <translation>Passages</translation>
    </message>
    <message>
        <source>Patient</source>
        <translation>Patiënt</translation>
    </message>
    <message>
        <source>Patient ID</source>
        <translation>Patiënt-ID</translation>
    </message>
    <message>
        <source>Patient file</source>
        <translation>Patiëntbestand</translation>
    </message>
    <message>
        <source>Pause</source>
        <comment>a part of a walk</comment>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Peak speed of the turn</source>
        <translation>Hoogste snelheid van de draai</translation>
    </message>
    <message>
        <source>Peak turning speed</source>
        <translation>Hoogste draaisnelheid</translation>
    </message>
    <message>
        <source>Peaks</source>
        <translation>Pieken</translation>
    </message>
    <message>
        <source>Peaks of AP</source>
        <translation>Pieken van AP</translation>
    </message>
    <message>
        <source>Pelv. obl.</source>
        <translation>Bek.obliq.</translation>
    </message>
    <message>
        <source>Pelv. rot.</source>
        <translation>Bek.rot.</translation>
    </message>
    <message>
        <source>Pelv. tilt</source>
        <translation>Bek.kant.</translation>
    </message>
    <message>
        <source>Pelvic obliquity</source>
        <translation>Bekkenobliquiteit</translation>
    </message>
    <message>
        <source>Pelvic rotation</source>
        <translation>Bekkenrotatie</translation>
    </message>
    <message>
        <source>Pelvic tilt</source>
        <translation>Bekkenkanteling</translation>
    </message>
    <message>
        <source>Pelvis angles</source>
        <translation>Bekkenhoeken</translation>
    </message>
    <message>
        <source>Pelvis markers</source>
        <translation>Bekkenmarkers</translation>
    </message>
    <message>
        <source>People</source>
        <translation>Personen</translation>
    </message>
    <message>
        <source>People and heel strikes</source>
        <translation>Personen en hielcontacten</translation>
    </message>
    <message>
        <source>Perhaps outside normal, but from too few steps: %1.</source>
        <translation>Misschien buiten normaal, maar uit te weinig stappen: %1.</translation>
    </message>
    <message>
        <source>Person</source>
        <translation>Persoon</translation>
    </message>
    <message>
        <source>Phase to check</source>
        <translation>Te controleren fase</translation>
    </message>
    <message>
        <source>Phases of the stride</source>
        <translation>Fasen van de schrede</translation>
    </message>
    <message>
        <source>Pictures of the tests</source>
        <translation>Figuren van de tests</translation>
    </message>
    <message>
        <source>Place along the mat</source>
        <translation>Positie langs de mat</translation>
    </message>
    <message>
        <source>Placed</source>
        <translation>Geplaatst</translation>
    </message>
    <message>
        <source>Placed by</source>
        <translation>Plaatsing</translation>
    </message>
    <message>
        <source>Plain pendulum</source>
        <translation>Ongecorrigeerde slinger</translation>
    </message>
    <message>
        <source>Plate %1</source>
        <translation>Plaat %1</translation>
    </message>
    <message>
        <source>Plots</source>
        <translation>Grafieken</translation>
    </message>
    <message>
        <source>Plots: %1</source>
        <translation>Grafieken: %1</translation>
    </message>
    <message>
        <source>Positive is forward tilt, that side up, flexion, adduction, inversion and inward rotation.</source>
        <translation>Positief zijn vooroverkanteling, die zijde omhoog, flexie, adductie, inversie en endorotatie.</translation>
    </message>
    <message>
        <source>Precision (%)</source>
        <translation>Precisie (%)</translation>
    </message>
    <message>
        <source>Program</source>
        <translation>Programma</translation>
    </message>
    <message>
        <source>Pseudonymised: the ID and the file name are made up, the dates are moved, and free text is left out.</source>
        <translation>Gepseudonimiseerd: het ID en de bestandsnaam zijn fictief, de datums zijn verschoven en vrije tekst is weggelaten.</translation>
    </message>
    <message>
        <source>Purging erases “%1” from the database for good. It cannot be undone.</source>
        <translation>‘%1’ wordt definitief uit de database gewist. Dit kan niet ongedaan worden gemaakt.</translation>
    </message>
    <message>
        <source>Put it back, or import it again.</source>
        <translation>Zet het terug, of importeer het opnieuw.</translation>
    </message>
    <message>
        <source>Put it in the same folder, or choose the columns by number (on the command line, --columns X,Y,Z).</source>
        <translation>Zet die in dezelfde map, of kies de kolommen op nummer (op de opdrachtregel: --columns X,Y,Z).</translation>
    </message>
    <message>
        <source>Quadratic</source>
        <translation>Parabool</translation>
    </message>
    <message>
        <source>Quiet standing</source>
        <translation>Rustig staan</translation>
    </message>
    <message>
        <source>R</source>
        <comment>right, one letter</comment>
        <translation>R</translation>
    </message>
    <message>
        <source>Rating</source>
        <translation>Oordeel</translation>
    </message>
    <message>
        <source>Ratio of closed to open eyes</source>
        <translation>Verhouding ogen dicht tot ogen open</translation>
    </message>
    <message>
        <source>Reading stopped: %1.</source>
        <translation>Het lezen is gestopt: %1.</translation>
    </message>
    <message>
        <source>Reconstruct the markers in the capture program, and export the trial again.</source>
        <translation>Reconstrueer de markers in het meetprogramma en exporteer de trial opnieuw.</translation>
    </message>
    <message>
        <source>Record with the g-force meter.</source>
        <translation>Registreer met de g-krachtmeter.</translation>
    </message>
    <message>
        <source>Recorded</source>
        <translation>Gemeten op</translation>
    </message>
    <message>
        <source>Recording</source>
        <translation>Registratie</translation>
    </message>
    <message>
        <source>Recordings</source>
        <translation>Registraties</translation>
    </message>
    <message>
        <source>Recordings in which a detector is compared with itself: %1. Their perfect agreement says nothing about its accuracy.</source>
        <translation>Registraties waarin een detector met zichzelf wordt vergeleken: %1. Hun perfecte overeenstemming zegt niets over zijn nauwkeurigheid.</translation>
    </message>
    <message>
        <source>Recordings: %1.</source>
        <translation>Registraties: %1.</translation>
    </message>
    <message>
        <source>Reference</source>
        <translation>Referentie</translation>
    </message>
    <message>
        <source>Reference method</source>
        <translation>Referentiemethode</translation>
    </message>
    <message>
        <source>Reference's method</source>
        <translation>Methode van de referentie</translation>
    </message>
    <message>
        <source>Reference: %1</source>
        <translation>Referentie: %1</translation>
    </message>
    <message>
        <source>Reference: %1. Source: %2. %3</source>
        <translation>Referentie: %1. Bron: %2. %3</translation>
    </message>
    <message>
        <source>Regularity and symmetry</source>
        <translation>Regelmaat en symmetrie</translation>
    </message>
    <message>
        <source>Remove %1</source>
        <translation>%1 verwijderen</translation>
    </message>
    <message>
        <source>Remove a phase: %1</source>
        <translation>Fase verwijderen: %1</translation>
    </message>
    <message>
        <source>Remove one of the two lines.</source>
        <translation>Verwijder een van de twee regels.</translation>
    </message>
    <message>
        <source>Remove the extra heel strike</source>
        <translation>Overtollig hielcontact verwijderen</translation>
    </message>
    <message>
        <source>Remove the extra toe-off</source>
        <translation>Overtollige teenafzet verwijderen</translation>
    </message>
    <message>
        <source>Remove the phase</source>
        <translation>Fase verwijderen</translation>
    </message>
    <message>
        <source>Remove the video “%1”</source>
        <translation>Video ‘%1’ verwijderen</translation>
    </message>
    <message>
        <source>Removes spikes. The paper's five samples at 100 Hz.</source>
        <translation>Verwijdert uitschieters. De vijf samples bij 100 Hz uit het artikel.</translation>
    </message>
    <message>
        <source>Report %1 is damaged.</source>
        <translation>Rapport %1 is beschadigd.</translation>
    </message>
    <message>
        <source>Resolution of that cadence</source>
        <translation>Resolutie van die cadans</translation>
    </message>
    <message>
        <source>Resolution of that step length</source>
        <translation>Resolutie van die staplengte</translation>
    </message>
    <message>
        <source>Restore a backup, in the File menu or with “gaitdesk db restore”.</source>
        <translation>Zet een back-up terug, via het menu Bestand of met ‘gaitdesk db restore’.</translation>
    </message>
    <message>
        <source>Rests</source>
        <translation>Rustpauzes</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultaat</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Controle</translation>
    </message>
    <message>
        <source>Reviewed by %1 on %2</source>
        <translation>Gecontroleerd door %1 op %2</translation>
    </message>
    <message>
        <source>Reviewed on %1</source>
        <translation>Gecontroleerd op %1</translation>
    </message>
    <message>
        <source>Right</source>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Right</source>
        <comment>side of the body</comment>
        <translation>Rechts</translation>
    </message>
    <message>
        <source>Right foot</source>
        <translation>Rechtervoet</translation>
    </message>
    <message>
        <source>Right foot on the mat</source>
        <translation>Rechtervoet op de mat</translation>
    </message>
    <message>
        <source>Right heel</source>
        <translation>Rechterhiel</translation>
    </message>
    <message>
        <source>Right heel strike</source>
        <translation>Hielcontact rechts</translation>
    </message>
    <message>
        <source>Right heel, total acceleration</source>
        <translation>Rechterhiel, totale versnelling</translation>
    </message>
    <message>
        <source>Right heel: %1</source>
        <translation>Rechterhiel: %1</translation>
    </message>
    <message>
        <source>Right side in &amp;green</source>
        <translation>Rechterzijde in het &amp;groen</translation>
    </message>
    <message>
        <source>Right toe-off</source>
        <translation>Teenafzet rechts</translation>
    </message>
    <message>
        <source>Rise</source>
        <comment>from a chair</comment>
        <translation>Opstaan</translation>
    </message>
    <message>
        <source>Rises a day</source>
        <translation>Keren opstaan per dag</translation>
    </message>
    <message>
        <source>Rises counted</source>
        <translation>Getelde keren opstaan</translation>
    </message>
    <message>
        <source>Rises found</source>
        <translation>Gevonden keren opstaan</translation>
    </message>
    <message>
        <source>Rises found: %1.</source>
        <translation>Gevonden keren opstaan: %1.</translation>
    </message>
    <message>
        <source>Rises in 30 s</source>
        <translation>Keren opstaan in 30 s</translation>
    </message>
    <message>
        <source>Rising from a chair</source>
        <translation>Opstaan uit een stoel</translation>
    </message>
    <message>
        <source>Rising or sitting down</source>
        <translation>Opstaan of gaan zitten</translation>
    </message>
    <message>
        <source>Root mean square of acceleration</source>
        <translation>RMS van de versnelling</translation>
    </message>
    <message>
        <source>Rows are missing (%1 in all, the first before line %2). They are left as gaps.</source>
        <translation>Er ontbreken rijen (%1 in totaal, de eerste vóór regel %2). Die blijven hiaten.</translation>
    </message>
    <message>
        <source>Rows left out because they cannot be read: %1. The first is line %2. %3</source>
        <translation>Rijen weggelaten omdat ze onleesbaar zijn: %1. De eerste is regel %2. %3</translation>
    </message>
    <message>
        <source>Rows left out because they repeat an event: %1.</source>
        <translation>Rijen weggelaten omdat ze een event herhalen: %1.</translation>
    </message>
    <message>
        <source>Rows with cells that cannot be read (%1 in all, the first in line %2) are left as gaps there.</source>
        <translation>Rijen met onleesbare cellen (%1 in totaal, de eerste in regel %2) houden daar een hiaat.</translation>
    </message>
    <message>
        <source>Run the installer again, or export the recording as CSV.</source>
        <translation>Voer het installatieprogramma opnieuw uit, of exporteer de registratie als CSV.</translation>
    </message>
    <message>
        <source>Running</source>
        <translation>Hardlopen</translation>
    </message>
    <message>
        <source>SD %1</source>
        <translation>SD %1</translation>
    </message>
    <message>
        <source>SD of the difference</source>
        <translation>SD van het verschil</translation>
    </message>
    <message>
        <source>Same side twice</source>
        <translation>Tweemaal dezelfde zijde</translation>
    </message>
    <message>
        <source>Sample rate</source>
        <translation>Samplefrequentie</translation>
    </message>
    <message>
        <source>Samples left out because a value is missing: %1.</source>
        <translation>Samples weggelaten omdat een waarde ontbreekt: %1.</translation>
    </message>
    <message>
        <source>Samples left out because their times are out of order: %1.</source>
        <translation>Samples weggelaten omdat hun tijden niet op volgorde staan: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are all zeros, which marks missing data: %1.</source>
        <translation>Samples weggelaten omdat ze alleen uit nullen bestaan, wat op ontbrekende gegevens duidt: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they are damaged or have no time: %1.</source>
        <translation>Samples weggelaten omdat ze beschadigd zijn of geen tijd hebben: %1.</translation>
    </message>
    <message>
        <source>Samples left out because they repeat a time: %1 of %2.</source>
        <translation>Samples weggelaten omdat ze een tijd herhalen: %1 van %2.</translation>
    </message>
    <message>
        <source>Samples lost and filled in from their neighbours: %1 of %2.</source>
        <translation>Verloren samples, aangevuld uit de omliggende samples: %1 van %2.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they are all zeros: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Samples die als verloren gelden omdat ze alleen nullen bevatten: %1 van %2. Korte verliezen worden uit hun buren aangevuld, langere zijn hiaten.</translation>
    </message>
    <message>
        <source>Samples taken as lost because they repeat the one before during movement: %1 of %2. Short losses are filled in from their neighbours, and longer ones are gaps.</source>
        <translation>Samples die als verloren gelden omdat ze tijdens beweging het vorige herhalen: %1 van %2. Korte verliezen worden uit hun buren aangevuld, langere zijn hiaten.</translation>
    </message>
    <message>
        <source>Samples with no gyroscope value: %1. The value before each was kept.</source>
        <translation>Samples zonder gyroscoopwaarde: %1. Telkens is de voorgaande waarde aangehouden.</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Save a table as CSV or xlsx, or open the recording itself.</source>
        <translation>Sla een tabel op als CSV of xlsx, of open de registratie zelf.</translation>
    </message>
    <message>
        <source>Save fewer trials in each file.</source>
        <translation>Sla minder trials per bestand op.</translation>
    </message>
    <message>
        <source>Save it again with gzip or no compression.</source>
        <translation>Sla het opnieuw op met gzip of zonder compressie.</translation>
    </message>
    <message>
        <source>Save the acceleration as a matrix of three columns, or as CSV.</source>
        <translation>Sla de versnelling op als een matrix met drie kolommen, of als CSV.</translation>
    </message>
    <message>
        <source>Save the rows of the lower back's sensor as a file of their own.</source>
        <translation>Sla de rijen van de sensor op de onderrug op als apart bestand.</translation>
    </message>
    <message>
        <source>Save the sheet as CSV.</source>
        <translation>Sla het werkblad op als CSV.</translation>
    </message>
    <message>
        <source>Save the table as CSV or xlsx.</source>
        <translation>Sla de tabel op als CSV of xlsx.</translation>
    </message>
    <message>
        <source>Save the table as xlsx or CSV, without a password.</source>
        <translation>Sla de tabel op als xlsx of CSV, zonder wachtwoord.</translation>
    </message>
    <message>
        <source>Save the time and the acceleration alone, or as CSV.</source>
        <translation>Sla alleen de tijd en de versnelling op, of sla op als CSV.</translation>
    </message>
    <message>
        <source>Say what the names in the file mean</source>
        <translation>Namen in het bestand toewijzen</translation>
    </message>
    <message>
        <source>Say which markers they are; on the command line, with --marker ROLE=LABEL for left_heel, right_heel, left_toe, right_toe and pelvis.</source>
        <translation>Geef aan welke markers het zijn; op de opdrachtregel met --marker ROLE=LABEL voor left_heel, right_heel, left_toe, right_toe en pelvis.</translation>
    </message>
    <message>
        <source>Scaling exponent of stride time</source>
        <translation>Schalingsexponent van schredetijd</translation>
    </message>
    <message>
        <source>Score</source>
        <translation>Score</translation>
    </message>
    <message>
        <source>Second derivative</source>
        <translation>Tweede afgeleide</translation>
    </message>
    <message>
        <source>Second reference</source>
        <translation>Tweede referentie</translation>
    </message>
    <message>
        <source>Second wavelet derivative: toe-offs at its minima</source>
        <translation>Tweede waveletafgeleide: teenafzetten op de minima</translation>
    </message>
    <message>
        <source>Semi-tandem</source>
        <translation>Semitandem</translation>
    </message>
    <message>
        <source>Sensitivity (%)</source>
        <translation>Sensitiviteit (%)</translation>
    </message>
    <message>
        <source>Sensor</source>
        <translation>Sensor</translation>
    </message>
    <message>
        <source>Sensor height</source>
        <translation>Sensorhoogte</translation>
    </message>
    <message>
        <source>Sensor time = offset + reference time × (1 + drift).</source>
        <translation>Sensortijd = offset + referentietijd × (1 + drift).</translation>
    </message>
    <message>
        <source>Sensor − reference</source>
        <translation>Sensor − referentie</translation>
    </message>
    <message>
        <source>Sensor − reference (95 % CI)</source>
        <translation>Sensor − referentie (95%-BI)</translation>
    </message>
    <message>
        <source>Sensor − reference (ms)</source>
        <translation>Sensor − referentie (ms)</translation>
    </message>
    <message>
        <source>Sensor's method</source>
        <translation>Methode van de sensor</translation>
    </message>
    <message>
        <source>Sensor: %1</source>
        <translation>Sensor: %1</translation>
    </message>
    <message>
        <source>Sensors on the feet measure strides, and not single steps.</source>
        <translation>Sensoren op de voeten meten schreden, geen afzonderlijke stappen.</translation>
    </message>
    <message>
        <source>Session %1</source>
        <translation>Sessie %1</translation>
    </message>
    <message>
        <source>Session %1: %2</source>
        <translation>Sessie %1: %2</translation>
    </message>
    <message>
        <source>Sessions of “%1” added: %2. Brought up to date: %3. Already there: %4.</source>
        <translation>Sessies van ‘%1’ toegevoegd: %2. Bijgewerkt: %3. Al aanwezig: %4.</translation>
    </message>
    <message>
        <source>Sessions that are erased with the patient: %1.</source>
        <translation>Sessies die met de patiënt worden gewist: %1.</translation>
    </message>
    <message>
        <source>Settings</source>
        <translation>Instellingen</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Instellingen van de uitkomstmaten</translation>
    </message>
    <message>
        <source>Sex</source>
        <translation>Geslacht</translation>
    </message>
    <message>
        <source>Share of the clinic's</source>
        <translation>Aandeel van de waarde in de kliniek</translation>
    </message>
    <message>
        <source>Shared clock</source>
        <translation>Gedeelde klok</translation>
    </message>
    <message>
        <source>Shorter runs of heel strikes are not counted as walking. The default is ours.</source>
        <translation>Kortere series hielcontacten tellen niet als lopen. De standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>Shortest step</source>
        <translation>Kortste stap</translation>
    </message>
    <message>
        <source>Shortest swing</source>
        <translation>Kortste zwaai</translation>
    </message>
    <message>
        <source>Showing video takes the FFmpeg libraries, which this gaitdesk does not have.</source>
        <translation>Voor video zijn de FFmpeg-bibliotheken nodig, die deze gaitdesk niet heeft.</translation>
    </message>
    <message>
        <source>Side agreement (%)</source>
        <translation>Zelfde zijde (%)</translation>
    </message>
    <message>
        <source>Side not known</source>
        <translation>Zijde onbekend</translation>
    </message>
    <message>
        <source>Sign the visit of %1</source>
        <translation>Bezoek van %1 ondertekenen</translation>
    </message>
    <message>
        <source>Signature</source>
        <translation>Ondertekening</translation>
    </message>
    <message>
        <source>Signed by %1 on %2</source>
        <translation>Ondertekend door %1 op %2</translation>
    </message>
    <message>
        <source>Signed on %1</source>
        <translation>Ondertekend op %1</translation>
    </message>
    <message>
        <source>Signed report %1 is damaged.</source>
        <translation>Ondertekend rapport %1 is beschadigd.</translation>
    </message>
    <message>
        <source>Single support</source>
        <translation>Enkele steunfase</translation>
    </message>
    <message>
        <source>Single support is the time in a stride that this foot alone is on the ground.</source>
        <translation>De enkele steunfase is de tijd in een schrede dat alleen deze voet op de grond staat.</translation>
    </message>
    <message>
        <source>Sitting down</source>
        <translation>Gaan zitten</translation>
    </message>
    <message>
        <source>Sitting, standing or walking a day</source>
        <translation>Zitten, staan of lopen per dag</translation>
    </message>
    <message>
        <source>Six-minute walk</source>
        <translation>Zesminutenlooptest</translation>
    </message>
    <message>
        <source>Sixty seconds divided by the mean step time.</source>
        <translation>Zestig seconden gedeeld door de gemiddelde staptijd.</translation>
    </message>
    <message>
        <source>Size of the slope</source>
        <translation>Grootte van de helling</translation>
    </message>
    <message>
        <source>Slope %1</source>
        <translation>Helling %1</translation>
    </message>
    <message>
        <source>Slope of V (m/s³)</source>
        <translation>Helling van V (m/s³)</translation>
    </message>
    <message>
        <source>Slow</source>
        <translation>Langzaam</translation>
    </message>
    <message>
        <source>Slowing</source>
        <translation>Vertraging</translation>
    </message>
    <message>
        <source>Smallest turn</source>
        <translation>Kleinste draai</translation>
    </message>
    <message>
        <source>Smoothing</source>
        <translation>Afvlakking</translation>
    </message>
    <message>
        <source>Some footfalls (%1) have a Real Foot Flag of 0 and may be a cane or a partial print. They were kept: delete those that are not steps.</source>
        <translation>Enkele voetcontacten (%1) hebben een Real Foot Flag van 0 en zijn mogelijk een stok of een gedeeltelijke afdruk. Ze zijn behouden: verwijder de contacten die geen stap zijn.</translation>
    </message>
    <message>
        <source>Some moments and powers are left out, as they are too small or too large for walking. Check that the model was given the plate and the body mass.</source>
        <translation>Sommige momenten en vermogens zijn weggelaten, omdat ze te klein of te groot zijn voor lopen. Controleer of het model de plaat en het lichaamsgewicht heeft gekregen.</translation>
    </message>
    <message>
        <source>Some of this looks like stairs, running or another activity, and is left out of the measures. If it was level walking, delete those phases.</source>
        <translation>Een deel lijkt op traplopen, hardlopen of een andere activiteit en telt niet mee in de maten. Was het lopen op vlakke grond, verwijder dan die fasen.</translation>
    </message>
    <message>
        <source>Some starts or ends of a load (%1) were left out, as the foot was not cleanly on one plate.</source>
        <translation>Enkele begin- of eindpunten van een belasting (%1) zijn weggelaten, omdat de voet niet zuiver op één krachtplaat stond.</translation>
    </message>
    <message>
        <source>Someone else has brought this record back, or has purged it already.</source>
        <translation>Iemand anders heeft dit item teruggehaald of al definitief gewist.</translation>
    </message>
    <message>
        <source>Someone else has changed this meanwhile, so your change has not been stored.</source>
        <translation>Iemand anders heeft dit intussen gewijzigd, dus uw wijziging is niet opgeslagen.</translation>
    </message>
    <message>
        <source>Someone else has changed this session since you opened it, so your last change was not stored.</source>
        <translation>Iemand anders heeft deze sessie gewijzigd sinds u die opende, dus uw laatste wijziging is niet opgeslagen.</translation>
    </message>
    <message>
        <source>Someone else has moved a pass of this reference, so your last change was not stored.</source>
        <translation>Iemand anders heeft een passage van deze referentie verplaatst, dus uw laatste wijziging is niet opgeslagen.</translation>
    </message>
    <message>
        <source>Source</source>
        <translation>Bron</translation>
    </message>
    <message>
        <source>Source file</source>
        <translation>Bronbestand</translation>
    </message>
    <message>
        <source>Source: %1</source>
        <translation>Bron: %1</translation>
    </message>
    <message>
        <source>Spans left out</source>
        <translation>Weggelaten tijdvakken</translation>
    </message>
    <message>
        <source>Speed</source>
        <translation>Loopsnelheid</translation>
    </message>
    <message>
        <source>Speed (m/s)</source>
        <translation>Loopsnelheid (m/s)</translation>
    </message>
    <message>
        <source>Speed in short walks</source>
        <translation>Snelheid bij korte stukken</translation>
    </message>
    <message>
        <source>Speed over 10 m</source>
        <translation>Snelheid over 10 m</translation>
    </message>
    <message>
        <source>Speeding up and slowing down are not steady walking. The default is ours.</source>
        <translation>Versnellen en vertragen zijn geen gelijkmatig lopen. De standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>Split %1 at %2</source>
        <translation>%1 splitsen op %2</translation>
    </message>
    <message>
        <source>Stage 3: heel strikes from the slope of AP</source>
        <translation>Stadium 3: hielcontacten uit de helling van AP</translation>
    </message>
    <message>
        <source>Stages 1 and 2: maxima of V, and toe-offs at the minima after them</source>
        <translation>Stadium 1 en 2: maxima van V, en teenafzetten op de minima erna</translation>
    </message>
    <message>
        <source>Stairs</source>
        <translation>Trap</translation>
    </message>
    <message>
        <source>Stairs and running count as steps, but not toward speed and rhythm. Intervals show how the days differ; only those with a star include the method's error.</source>
        <translation>Traplopen en hardlopen tellen als stappen, maar niet voor snelheid en ritme. De intervallen tonen hoe de dagen verschillen; alleen die met een ster bevatten de fout van de methode.</translation>
    </message>
    <message>
        <source>Stance %1 of %2 s</source>
        <translation>Standfase %1 van %2 s</translation>
    </message>
    <message>
        <source>Stance lasts from a heel strike to the same foot's toe-off.</source>
        <translation>De standfase duurt van een hielcontact tot de teenafzet van dezelfde voet.</translation>
    </message>
    <message>
        <source>Stance time</source>
        <translation>Standfaseduur</translation>
    </message>
    <message>
        <source>Standard deviation of acceleration</source>
        <translation>Standaarddeviatie van de versnelling</translation>
    </message>
    <message>
        <source>Standing balance</source>
        <translation>Stabalans</translation>
    </message>
    <message>
        <source>Standing does not show which way the sensor faces. State its axes to get this.</source>
        <translation>Uit staan blijkt niet hoe de sensor is gericht. Geef hiervoor de assen op.</translation>
    </message>
    <message>
        <source>Start</source>
        <comment>a part of a walk</comment>
        <translation>Start</translation>
    </message>
    <message>
        <source>State the rate; on the command line, with --rate.</source>
        <translation>Geef de frequentie op; op de opdrachtregel met --rate.</translation>
    </message>
    <message>
        <source>State the sampling rate (on the command line, --rate HZ).</source>
        <translation>Geef de samplefrequentie op (op de opdrachtregel: --rate HZ).</translation>
    </message>
    <message>
        <source>State the unit or the value of 1 g (on the command line, --units g, --units ms2 or --scale N).</source>
        <translation>Geef de eenheid of de waarde van 1 g op (op de opdrachtregel --units g, --units ms2 of --scale N).</translation>
    </message>
    <message>
        <source>Status</source>
        <translation>Status</translation>
    </message>
    <message>
        <source>Steepest AP</source>
        <translation>Steilste AP</translation>
    </message>
    <message>
        <source>Step by step</source>
        <translation>Stap voor stap</translation>
    </message>
    <message>
        <source>Step count</source>
        <translation>Stappentelling</translation>
    </message>
    <message>
        <source>Step length</source>
        <translation>Staplengte</translation>
    </message>
    <message>
        <source>Step length comes from the feet's positions, a given speed or the trunk's movement.</source>
        <translation>De staplengte komt uit de voetposities, een opgegeven snelheid of de beweging van de romp.</translation>
    </message>
    <message>
        <source>Step length correction</source>
        <translation>Correctie van staplengte</translation>
    </message>
    <message>
        <source>Step number</source>
        <translation>Stapnummer</translation>
    </message>
    <message>
        <source>Step regularity %1</source>
        <translation>Stapregelmaat %1</translation>
    </message>
    <message>
        <source>Step regularity over stride regularity, which is %1 in symmetric gait.</source>
        <translation>Stapregelmaat gedeeld door schrederegelmaat; dat is %1 bij een symmetrisch gangbeeld.</translation>
    </message>
    <message>
        <source>Step speed</source>
        <translation>Stapsnelheid</translation>
    </message>
    <message>
        <source>Step symmetry %1</source>
        <translation>Stapsymmetrie %1</translation>
    </message>
    <message>
        <source>Step time</source>
        <translation>Staptijd</translation>
    </message>
    <message>
        <source>Step time (ms)</source>
        <translation>Staptijd (ms)</translation>
    </message>
    <message>
        <source>Step time variability</source>
        <translation>Staptijdvariabiliteit</translation>
    </message>
    <message>
        <source>Step time, Bland-Altman</source>
        <translation>Staptijd, Bland-Altman</translation>
    </message>
    <message>
        <source>Step time, s</source>
        <translation>Staptijd, s</translation>
    </message>
    <message>
        <source>Step time, step by step</source>
        <translation>Staptijd, stap voor stap</translation>
    </message>
    <message>
        <source>Step width</source>
        <translation>Stapbreedte</translation>
    </message>
    <message>
        <source>Step width is the sideways distance between the heels, where their positions were measured.</source>
        <translation>De stapbreedte is de zijwaartse afstand tussen de hielen, als hun posities zijn gemeten.</translation>
    </message>
    <message>
        <source>Step-time error (%)</source>
        <translation>Fout in staptijd (%)</translation>
    </message>
    <message>
        <source>Step-time error (ms)</source>
        <translation>Fout in staptijd (ms)</translation>
    </message>
    <message>
        <source>Step-time error: %1 ms.</source>
        <translation>Fout in staptijd: %1 ms.</translation>
    </message>
    <message>
        <source>Step: %1</source>
        <translation>Stap: %1</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stappen</translation>
    </message>
    <message>
        <source>Steps a day</source>
        <translation>Stappen per dag</translation>
    </message>
    <message>
        <source>Steps behind this value: %1</source>
        <translation>Stappen waarop deze waarde berust: %1</translation>
    </message>
    <message>
        <source>Steps between passes</source>
        <translation>Stappen tussen passages</translation>
    </message>
    <message>
        <source>Steps counted: %1 by the sensor, %2 on video.</source>
        <translation>Getelde stappen: %1 door de sensor, %2 op video.</translation>
    </message>
    <message>
        <source>Steps in a pass</source>
        <translation>Stappen per passage</translation>
    </message>
    <message>
        <source>Steps in a turn</source>
        <translation>Stappen per draai</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures, as the papers measured straight walking only. Walks that you give are used whole.</source>
        <translation>Stappen in een draai worden gemarkeerd en tellen niet mee in de uitkomstmaten, omdat de artikelen alleen rechtuit lopen maten. Loopreeksen die u zelf opgeeft, worden in hun geheel gebruikt.</translation>
    </message>
    <message>
        <source>Steps in a turn are marked and left out of the measures. The default is ours.</source>
        <translation>Stappen in een draai worden gemarkeerd en tellen niet mee in de uitkomstmaten. De standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>Steps in each hour</source>
        <translation>Stappen per uur</translation>
    </message>
    <message>
        <source>Steps left out at each start and stop</source>
        <translation>Weggelaten stappen bij elke start en stop</translation>
    </message>
    <message>
        <source>Steps measured: %1.</source>
        <translation>Gemeten stappen: %1.</translation>
    </message>
    <message>
        <source>Steps of %1 m are too long for so slow a cadence.</source>
        <translation>Stappen van %1 m zijn te lang voor zo’n lage cadans.</translation>
    </message>
    <message>
        <source>Stop</source>
        <comment>a part of a walk</comment>
        <translation>Stop</translation>
    </message>
    <message>
        <source>Stored events with unknown labels were not read: %1. If they are heel strikes or toe-offs, say so under “Names in the file” (--name).</source>
        <translation>Opgeslagen events met onbekende labels zijn niet gelezen: %1. Zijn het hielcontacten of teenafzetten, geef dat dan aan onder ‘Namen in het bestand’ (--name).</translation>
    </message>
    <message>
        <source>Stride length</source>
        <translation>Schredelengte</translation>
    </message>
    <message>
        <source>Stride length is the way that a foot goes from a heel strike to its next.</source>
        <translation>De schredelengte is de weg die een voet aflegt van een hielcontact tot zijn volgende.</translation>
    </message>
    <message>
        <source>Stride regularity %1</source>
        <translation>Schrederegelmaat %1</translation>
    </message>
    <message>
        <source>Stride series</source>
        <translation>Schredeserie</translation>
    </message>
    <message>
        <source>Stride time</source>
        <translation>Schredetijd</translation>
    </message>
    <message>
        <source>Stride time (s)</source>
        <translation>Schredetijd (s)</translation>
    </message>
    <message>
        <source>Stride time from toe-offs</source>
        <translation>Schredetijd uit teenafzetten</translation>
    </message>
    <message>
        <source>Stride time variation</source>
        <translation>Variatie in schredetijd</translation>
    </message>
    <message>
        <source>Stride time variation from toe-offs</source>
        <translation>Variatie in schredetijd uit teenafzetten</translation>
    </message>
    <message>
        <source>Stride: %1</source>
        <translation>Schrede: %1</translation>
    </message>
    <message>
        <source>Strides compared where the reference lost a heel strike: %1.</source>
        <translation>Vergeleken schreden waar de referentie een hielcontact miste: %1.</translation>
    </message>
    <message>
        <source>Stumble</source>
        <comment>a part of a walk</comment>
        <translation>Struikeling</translation>
    </message>
    <message>
        <source>Summer time begins or ends during the recording, going by the time zone %1. Its days follow that change.</source>
        <translation>Volgens de tijdzone %1 begint of eindigt de zomertijd tijdens de opname. De dagen volgen die wisseling.</translation>
    </message>
    <message>
        <source>Surface</source>
        <translation>Ondergrond</translation>
    </message>
    <message>
        <source>Swap side: %1</source>
        <translation>Zijde wisselen: %1</translation>
    </message>
    <message>
        <source>Sway (RMS)</source>
        <translation>Lichaamszwaai (RMS)</translation>
    </message>
    <message>
        <source>Sway area (95 % ellipse)</source>
        <translation>Zwaaioppervlak (95 %-ellips)</translation>
    </message>
    <message>
        <source>Sway forward and back</source>
        <translation>Zwaai voor-achterwaarts</translation>
    </message>
    <message>
        <source>Sway frequency</source>
        <translation>Zwaaifrequentie</translation>
    </message>
    <message>
        <source>Sway from side to side</source>
        <translation>Zwaai zijwaarts</translation>
    </message>
    <message>
        <source>Sway jerk</source>
        <translation>Ruk van de zwaai</translation>
    </message>
    <message>
        <source>Sway path</source>
        <translation>Zwaaipad</translation>
    </message>
    <message>
        <source>Swing</source>
        <comment>phase of the stride</comment>
        <translation>Zwaaifase</translation>
    </message>
    <message>
        <source>Swing is the time in a stride that the foot is off the ground.</source>
        <translation>De zwaaifase is de tijd in een schrede dat de voet los van de grond is.</translation>
    </message>
    <message>
        <source>Swing time</source>
        <translation>Zwaaifaseduur</translation>
    </message>
    <message>
        <source>Synthetic demo patient</source>
        <translation>Synthetische demopatiënt</translation>
    </message>
    <message>
        <source>System</source>
        <translation>Systeem</translation>
    </message>
    <message>
        <source>Take over the corrections of trial %1</source>
        <translation>Correcties van trial %1 overnemen</translation>
    </message>
    <message>
        <source>Tandem</source>
        <translation>Tandem</translation>
    </message>
    <message>
        <source>Template (Micó-Amigo 2016)</source>
        <translation>Sjabloon (Micó-Amigo 2016)</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Tests of each</source>
        <translation>Tests per persoon</translation>
    </message>
    <message>
        <source>Test–retest study</source>
        <translation>Test-hertest-studie</translation>
    </message>
    <message>
        <source>That is about as fast as the slowest healthy people walk.</source>
        <translation>Dat is ongeveer zo snel als de langzaamste gezonde mensen lopen.</translation>
    </message>
    <message>
        <source>That is slower than most healthy people walk.</source>
        <translation>Dat is langzamer dan de meeste gezonde mensen lopen.</translation>
    </message>
    <message>
        <source>That is within the range of healthy people.</source>
        <translation>Dat valt binnen het bereik van gezonde mensen.</translation>
    </message>
    <message>
        <source>The C3D file does not say how its numbers are written.</source>
        <translation>Het C3D-bestand vermeldt niet hoe de getallen zijn geschreven.</translation>
    </message>
    <message>
        <source>The C3D file ends before its frames.</source>
        <translation>Het C3D-bestand eindigt vóór de frames.</translation>
    </message>
    <message>
        <source>The C3D file ends before its parameters.</source>
        <translation>Het C3D-bestand eindigt vóór de parameters.</translation>
    </message>
    <message>
        <source>The C3D file gives no scale for its markers.</source>
        <translation>Het C3D-bestand geeft geen schaal voor de markers.</translation>
    </message>
    <message>
        <source>The C3D file has more than %1 markers.</source>
        <translation>Het C3D-bestand heeft meer dan %1 markers.</translation>
    </message>
    <message>
        <source>The C3D file has neither markers nor analog channels.</source>
        <translation>Het C3D-bestand heeft geen markers en geen analoge kanalen.</translation>
    </message>
    <message>
        <source>The C3D file has no markers, force plates, accelerometers or footswitches.</source>
        <translation>Het C3D-bestand heeft geen markers, krachtplaten, versnellingsmeters of voetschakelaars.</translation>
    </message>
    <message>
        <source>The C3D file has no room for another group of parameters.</source>
        <translation>In het C3D-bestand is geen ruimte voor nog een groep parameters.</translation>
    </message>
    <message>
        <source>The C3D file has no whole frame.</source>
        <translation>Het C3D-bestand heeft geen volledig frame.</translation>
    </message>
    <message>
        <source>The C3D file is larger than 1 GiB.</source>
        <translation>Het C3D-bestand is groter dan 1 GiB.</translation>
    </message>
    <message>
        <source>The ID “%1” differs from “%2” only in capitals or spaces, but they count as two patients.</source>
        <translation>Het ID ‘%1’ verschilt alleen in hoofdletters of spaties van ‘%2’, maar ze tellen als twee patiënten.</translation>
    </message>
    <message>
        <source>The ID “%1” is already in use here, perhaps for another person.</source>
        <translation>Het ID ‘%1’ is hier al in gebruik, misschien voor een andere persoon.</translation>
    </message>
    <message>
        <source>The MAT file has more than the limit of a million arrays, or nests them more than %1 deep.</source>
        <translation>Het MAT-bestand heeft meer dan de limiet van een miljoen arrays, of nest ze meer dan %1 niveaus diep.</translation>
    </message>
    <message>
        <source>The MAT file is damaged or cut off before its first whole recording.</source>
        <translation>Het MAT-bestand is vóór de eerste volledige registratie beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>The Motive export has no markers.</source>
        <translation>De Motive-export heeft geen markers.</translation>
    </message>
    <message>
        <source>The Optotrak file has no whole frame.</source>
        <translation>Het Optotrak-bestand heeft geen volledig frame.</translation>
    </message>
    <message>
        <source>The Optotrak file holds raw, analog or rigid-body data, not 3D markers.</source>
        <translation>Het Optotrak-bestand bevat ruwe, analoge of rigid-bodygegevens, geen 3D-markers.</translation>
    </message>
    <message>
        <source>The Qualisys export holds neither 3D markers nor a force plate.</source>
        <translation>De Qualisys-export bevat geen 3D-markers en geen krachtplaat.</translation>
    </message>
    <message>
        <source>The RMS distance of nine joint angles from the normal curves.</source>
        <translation>De RMS-afstand van negen gewrichtshoeken tot de normcurven.</translation>
    </message>
    <message>
        <source>The SD of a Gaussian that removes the ringing after a heel strike before the peaks of AP are sought. Ours; the paper has none.</source>
        <translation>De SD van een gaussfilter dat het natrillen na een hielcontact wegneemt voordat de pieken van AP worden gezocht. Eigen keuze; het artikel heeft er geen.</translation>
    </message>
    <message>
        <source>The SD of a day's bouts over their mean, averaged over the valid days.</source>
        <translation>De SD van de loopperioden van een dag gedeeld door hun gemiddelde, gemiddeld over de geldige dagen.</translation>
    </message>
    <message>
        <source>The SD of the Gaussian wavelet. The papers give none; ours follows the cadence.</source>
        <translation>De SD van de gaussische wavelet. De artikelen geven er geen; de onze volgt de cadans.</translation>
    </message>
    <message>
        <source>The Shapiro-Wilk test is defined for at most %1 cases.</source>
        <translation>De Shapiro-Wilk-toets is gedefinieerd voor hoogstens %1 waarnemingen.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers or force plates; only its events were read.</source>
        <translation>De Vicon-export heeft geen markers of krachtplaten; alleen de events zijn gelezen.</translation>
    </message>
    <message>
        <source>The Vicon export has no markers, force plates or gait events.</source>
        <translation>De Vicon-export heeft geen markers, krachtplaten of gangevents.</translation>
    </message>
    <message>
        <source>The _channels.tsv that names the columns of this BIDS table is missing.</source>
        <translation>De _channels.tsv met de kolomnamen van deze BIDS-tabel ontbreekt.</translation>
    </message>
    <message>
        <source>The accelerometer was left out. %1 %2</source>
        <translation>De versnellingsmeter is weggelaten. %1 %2</translation>
    </message>
    <message>
        <source>The accelerometer “%1” is taken to be on the lower back.</source>
        <translation>Er wordt aangenomen dat de versnellingsmeter ‘%1’ op de onderrug zit.</translation>
    </message>
    <message>
        <source>The analog channels cannot be told apart and were left out.</source>
        <translation>De analoge kanalen zijn niet te onderscheiden en zijn weggelaten.</translation>
    </message>
    <message>
        <source>The area of the ellipse that holds 95 % of the path.</source>
        <translation>De oppervlakte van de ellips die 95 % van het pad bevat.</translation>
    </message>
    <message>
        <source>The array “%1” is damaged or cut off.</source>
        <translation>De array ‘%1’ is beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>The arrays hold more than the limit of %1 million numbers.</source>
        <translation>De arrays bevatten meer dan de limiet van %1 miljoen getallen.</translation>
    </message>
    <message>
        <source>The autocorrelation at one step, which is %1 if all steps are alike.</source>
        <translation>De autocorrelatie bij één stap; die is %1 als alle stappen gelijk zijn.</translation>
    </message>
    <message>
        <source>The autocorrelation at one stride, which is 1 if all strides are alike.</source>
        <translation>De autocorrelatie bij één schrede; die is 1 als alle schreden gelijk zijn.</translation>
    </message>
    <message>
        <source>The axis given as forward does not seem to point forward. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>De as die als voorwaarts is opgegeven, lijkt niet naar voren te wijzen. De assen zijn gebruikt zoals opgegeven, dus timing en zijden kunnen onjuist zijn. Controleer hoe de sensor is gedragen.</translation>
    </message>
    <message>
        <source>The axis given as vertical does not point up during walking. The axes were used as given, so timing and sides may be wrong. Check how the sensor was worn.</source>
        <translation>De as die als verticaal is opgegeven, wijst tijdens het lopen niet omhoog. De assen zijn gebruikt zoals opgegeven, dus timing en zijden kunnen onjuist zijn. Controleer hoe de sensor is gedragen.</translation>
    </message>
    <message>
        <source>The backup is damaged, so it was not restored.</source>
        <translation>De back-up is beschadigd en is daarom niet teruggezet.</translation>
    </message>
    <message>
        <source>The cases are too few or too alike to bound the ICC's interval.</source>
        <translation>Er zijn te weinig of te gelijke waarnemingen om het interval van de ICC te begrenzen.</translation>
    </message>
    <message>
        <source>The change since %1 is not judged. %2</source>
        <translation>De verandering sinds %1 wordt niet beoordeeld. %2</translation>
    </message>
    <message>
        <source>The clock changes by an hour in line %1, as it does for summer time. The samples are taken to go on without a break, on the earlier clock.</source>
        <translation>De klok verspringt in regel %1 een uur, zoals bij zomertijd. Aangenomen is dat de samples zonder onderbreking doorlopen, op de eerdere klok.</translation>
    </message>
    <message>
        <source>The clocks were aligned by the events themselves, which hides any delay of the detector. Give the offset to measure it.</source>
        <translation>De klokken zijn op de events zelf uitgelijnd, wat een eventuele vertraging van de detector verbergt. Geef de offset op om die te meten.</translation>
    </message>
    <message>
        <source>The column “%1” is not understood.</source>
        <translation>De kolom ‘%1’ wordt niet herkend.</translation>
    </message>
    <message>
        <source>The columns are recording, person, visit, group, condition and height.</source>
        <translation>De kolommen zijn recording, person, visit, group, condition en height.</translation>
    </message>
    <message>
        <source>The columns are recording, reference, person, group, condition and height.</source>
        <translation>De kolommen zijn recording, reference, person, group, condition en height.</translation>
    </message>
    <message>
        <source>The columns have no names, so columns %1 to %2 are taken to be the acceleration. If that is wrong, choose the columns (--columns).</source>
        <translation>De kolommen hebben geen naam, dus kolom %1 t/m %2 wordt als versnelling gelezen. Als dat niet klopt, kies dan de kolommen (--columns).</translation>
    </message>
    <message>
        <source>The commands that “gaitdesk --help” lists need none.</source>
        <translation>De opdrachten die ‘gaitdesk --help’ toont, hebben er geen nodig.</translation>
    </message>
    <message>
        <source>The confidence %1 is not between 0 and 1.</source>
        <translation>De zekerheid %1 ligt niet tussen 0 en 1.</translation>
    </message>
    <message>
        <source>The count is compared with all the heel strikes of the recording.</source>
        <translation>De telling wordt vergeleken met alle hielcontacten van de registratie.</translation>
    </message>
    <message>
        <source>The cut-off of the low-pass filter on the markers. The default is ours.</source>
        <translation>De afsnijfrequentie van het laagdoorlaatfilter op de markers. De standaardwaarde is een eigen keuze.</translation>
    </message>
    <message>
        <source>The database cannot be opened.</source>
        <translation>De database kan niet worden geopend.</translation>
    </message>
    <message>
        <source>The database is damaged, so no backup was made and the earlier ones stay.</source>
        <translation>De database is beschadigd. Daarom is er geen back-up gemaakt en blijven de eerdere bewaard.</translation>
    </message>
    <message>
        <source>The database is damaged.</source>
        <translation>De database is beschadigd.</translation>
    </message>
    <message>
        <source>The database is locked by another program.</source>
        <translation>De database is vergrendeld door een ander programma.</translation>
    </message>
    <message>
        <source>The database is read-only.</source>
        <translation>De database is alleen-lezen.</translation>
    </message>
    <message>
        <source>The database refused the change (%1).</source>
        <translation>De database heeft de wijziging geweigerd (%1).</translation>
    </message>
    <message>
        <source>The database was written by a newer version of gaitdesk.</source>
        <translation>De database is geschreven door een nieuwere versie van gaitdesk.</translation>
    </message>
    <message>
        <source>The date “%1” was read with the month first. Check the date of the session.</source>
        <translation>De datum ‘%1’ is gelezen met de maand voorop. Controleer de datum van de sessie.</translation>
    </message>
    <message>
        <source>The detector is unsure of this heel strike.</source>
        <translation>De detector is onzeker over dit hielcontact.</translation>
    </message>
    <message>
        <source>The detector is unsure of this step's toe-off.</source>
        <translation>De detector is onzeker over de teenafzet van deze stap.</translation>
    </message>
    <message>
        <source>The device's clock was set during the recording. What follows is placed after a short gap, so its times of day are not known.</source>
        <translation>De klok van het apparaat is tijdens de registratie verzet. Wat volgt, is na een kort hiaat geplaatst, dus de kloktijden ervan zijn onbekend.</translation>
    </message>
    <message>
        <source>The difference is the same in every case.</source>
        <translation>Het verschil is bij elke waarneming gelijk.</translation>
    </message>
    <message>
        <source>The difference is within the detector's own error.</source>
        <translation>Het verschil valt binnen de eigen fout van de detector.</translation>
    </message>
    <message>
        <source>The disk failed to read or write the database.</source>
        <translation>De schijf kon de database niet lezen of schrijven.</translation>
    </message>
    <message>
        <source>The disk is full.</source>
        <translation>De schijf is vol.</translation>
    </message>
    <message>
        <source>The disk is too full for a backup.</source>
        <translation>De schijf is te vol voor een back-up.</translation>
    </message>
    <message>
        <source>The distance of the measured steps divided by their time, or a belt's or timed speed.</source>
        <translation>De afstand van de gemeten stappen gedeeld door hun tijd, of de bandsnelheid of geklokte snelheid.</translation>
    </message>
    <message>
        <source>The distance walked during one sample.</source>
        <translation>De afstand die tijdens één sample wordt gelopen.</translation>
    </message>
    <message>
        <source>The distance walked in a timed walk. For the 10 m walk, the timed distance if that is not 10 m.</source>
        <translation>De afstand in een looptest op tijd. Bij de 10-meterlooptest de geklokte afstand, als die geen 10 m is.</translation>
    </message>
    <message>
        <source>The dot is the value, the line its 95 % interval, and the shaded band holds 95 % of healthy people.</source>
        <translation>De stip is de waarde, de lijn het 95 %-interval, en in de gekleurde band ligt 95 % van de gezonde mensen.</translation>
    </message>
    <message>
        <source>The dot is your value, and the line how far off the measurement may be. A ring is your value at the visit before. Most healthy people are in the shaded band. Cadence is the number of steps you take in a minute. Your clinician can tell you what this means for you.</source>
        <translation>De stip is uw waarde, en de lijn toont hoeveel de meting kan afwijken. Een ring is uw waarde bij het vorige bezoek. De meeste gezonde mensen zitten in de gekleurde band. Cadans is het aantal stappen dat u per minuut zet. Uw behandelaar kan u vertellen wat dit voor u betekent.</translation>
    </message>
    <message>
        <source>The earlier value is flagged, so read the change with care.</source>
        <translation>De eerdere waarde is gemarkeerd; lees de verandering met voorzichtigheid.</translation>
    </message>
    <message>
        <source>The estimate was not trained on people of this height, so it may lie outside its interval. Time a known distance.</source>
        <translation>De schatting is niet getraind op mensen van deze lengte en kan dus buiten haar interval liggen. Klok een bekende afstand.</translation>
    </message>
    <message>
        <source>The even over the odd among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>De even gedeeld door de oneven van de eerste 20 harmonischen van een schrede; hoger is symmetrischer.</translation>
    </message>
    <message>
        <source>The event at %1 s has no side, which a C3D file needs.</source>
        <translation>Het event op %1 s heeft geen zijde, en die is nodig voor een C3D-bestand.</translation>
    </message>
    <message>
        <source>The events have been edited since this report was made.</source>
        <translation>Sinds dit rapport is gemaakt, zijn de events bewerkt.</translation>
    </message>
    <message>
        <source>The events have not been reviewed. Doubtful steps: %1.</source>
        <translation>De events zijn niet gecontroleerd. Twijfelachtige stappen: %1.</translation>
    </message>
    <message>
        <source>The events were found with low confidence.</source>
        <translation>De events zijn met lage zekerheid gevonden.</translation>
    </message>
    <message>
        <source>The export does not give the side of every footfall.</source>
        <translation>De export geeft niet van elk voetcontact de zijde.</translation>
    </message>
    <message>
        <source>The export does not show which step each length belongs to. As in PKMAS, it is taken to end at that foot's next contact. Export the heel locations too, to be sure.</source>
        <translation>De export toont niet bij welke stap elke lengte hoort. Zoals in PKMAS is aangenomen dat die eindigt bij het volgende contact van die voet. Exporteer voor de zekerheid ook de hielposities.</translation>
    </message>
    <message>
        <source>The export has no measured markers, so those fitted to the skeleton were used.</source>
        <translation>De export heeft geen gemeten markers, dus zijn de op het skelet gefitte markers gebruikt.</translation>
    </message>
    <message>
        <source>The factors make more than %1 groups. A measured number belongs in the model as a covariate, not as a factor.</source>
        <translation>De factoren vormen meer dan %1 groepen. Een gemeten getal hoort als covariaat in het model, niet als factor.</translation>
    </message>
    <message>
        <source>The feet do not land in turn. Check that the two recordings are of different feet and are on one clock.</source>
        <translation>De voeten landen niet om de beurt. Controleer of de twee registraties van verschillende voeten zijn en één klok delen.</translation>
    </message>
    <message>
        <source>The feet swing toward their heels. If the person walks backward, these events are wrong; if not, the heel and toe markers are swapped.</source>
        <translation>De voeten zwaaien in de richting van de hielen. Als de persoon achteruit loopt, zijn deze events onjuist; zo niet, dan zijn de hiel- en teenmarkers verwisseld.</translation>
    </message>
    <message>
        <source>The file can be read. It holds no accelerometer.</source>
        <translation>Het bestand is leesbaar. Het bevat geen versnellingsmeter.</translation>
    </message>
    <message>
        <source>The file cannot be opened: %1.</source>
        <translation>Het bestand kan niet worden geopend: %1.</translation>
    </message>
    <message>
        <source>The file cannot be read (%1).</source>
        <translation>Het bestand kan niet worden gelezen (%1).</translation>
    </message>
    <message>
        <source>The file cannot be replaced, probably because another program has it open.</source>
        <translation>Het bestand kan niet worden vervangen, waarschijnlijk omdat het in een ander programma geopend is.</translation>
    </message>
    <message>
        <source>The file cannot be written (%1).</source>
        <translation>Het bestand kan niet worden geschreven (%1).</translation>
    </message>
    <message>
        <source>The file declares %1 Hz, but its times give %2 Hz, which is used. If that is wrong, state the rate (--rate).</source>
        <translation>Het bestand vermeldt %1 Hz, maar de tijden geven %2 Hz, en dat wordt gebruikt. Als dat niet klopt, geef dan de frequentie op (--rate).</translation>
    </message>
    <message>
        <source>The file does not give its scale. By the size of gravity, it is taken to be %1 counts to 1 g.</source>
        <translation>Het bestand geeft geen schaal. Op grond van de zwaartekracht is %1 counts per g aangenomen.</translation>
    </message>
    <message>
        <source>The file does not hold what the method “%1” needs.</source>
        <translation>Het bestand bevat niet wat de methode ‘%1’ nodig heeft.</translation>
    </message>
    <message>
        <source>The file gives neither a sampling rate nor times.</source>
        <translation>Het bestand geeft geen samplefrequentie en geen tijden.</translation>
    </message>
    <message>
        <source>The file gives no frame rate between %1 and %2 Hz.</source>
        <translation>Het bestand geeft geen framefrequentie tussen %1 en %2 Hz.</translation>
    </message>
    <message>
        <source>The file gives no length unit. By the size of the body it was taken to be %1.</source>
        <translation>Het bestand geeft geen lengte-eenheid. Op grond van de lichaamsgrootte is %1 aangenomen.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate, and column “%1”, which starts with “%2”, does not hold rising times in a unit that can be told.</source>
        <translation>Het bestand geeft geen samplefrequentie, en kolom ‘%1’, die begint met ‘%2’, bevat geen oplopende tijden in een herkenbare eenheid.</translation>
    </message>
    <message>
        <source>The file gives no sampling rate.</source>
        <translation>Het bestand geeft geen samplefrequentie.</translation>
    </message>
    <message>
        <source>The file goes on after its last record, number %1. The rest was left out.</source>
        <translation>Het bestand loopt door na het laatste record, nummer %1. De rest is weggelaten.</translation>
    </message>
    <message>
        <source>The file has angles but nothing to find events in. Place the heel strikes by hand, or keep its forces or markers beside it under a like name.</source>
        <translation>Het bestand bevat hoeken, maar niets om events in te vinden. Plaats de hielcontacten met de hand, of zet de krachten of markers er onder een gelijkende naam naast.</translation>
    </message>
    <message>
        <source>The file has been moved or changed since it was imported.</source>
        <translation>Het bestand is sinds de import verplaatst of gewijzigd.</translation>
    </message>
    <message>
        <source>The file has gait events of several people. Only those of one were read.</source>
        <translation>Het bestand heeft gangevents van meerdere personen. Alleen die van één persoon zijn gelezen.</translation>
    </message>
    <message>
        <source>The file has more than %1 footfalls.</source>
        <translation>Het bestand heeft meer dan %1 voetcontacten.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers or %2 marker positions.</source>
        <translation>Het bestand heeft meer dan %1 markers of %2 markerposities.</translation>
    </message>
    <message>
        <source>The file has more than %1 markers, %2 frames or %3 marker positions.</source>
        <translation>Het bestand heeft meer dan %1 markers, %2 frames of %3 markerposities.</translation>
    </message>
    <message>
        <source>The file has more than the limit of 10 million events.</source>
        <translation>Het bestand heeft meer dan de limiet van 10 miljoen events.</translation>
    </message>
    <message>
        <source>The file has no POINT parameters, so it was read by its header alone.</source>
        <translation>Het bestand heeft geen POINT-parameters en is daarom alleen op basis van de header gelezen.</translation>
    </message>
    <message>
        <source>The file has no clock, so days count from its start and any 12 hours of wear will do.</source>
        <translation>Het bestand heeft geen klok, dus de dagen tellen vanaf het begin en elke 12 uur draagtijd volstaat.</translation>
    </message>
    <message>
        <source>The file has no column “side”, so left and right are unknown.</source>
        <translation>Het bestand heeft geen kolom ‘side’, dus links en rechts zijn onbekend.</translation>
    </message>
    <message>
        <source>The file has no ground reaction forces, and no joint angles under a known name.</source>
        <translation>Het bestand bevat geen grondreactiekrachten en geen gewrichtshoeken met een bekende naam.</translation>
    </message>
    <message>
        <source>The file has no marker positions.</source>
        <translation>Het bestand heeft geen markerposities.</translation>
    </message>
    <message>
        <source>The file has no row of numbers below its header.</source>
        <translation>Het bestand heeft onder de header geen rij met getallen.</translation>
    </message>
    <message>
        <source>The file holds a second set of angles, which was not read: %1. To read that one, choose it under “Names in the file” (--name).</source>
        <translation>Het bestand bevat een tweede set hoeken, die niet is gelezen: %1. Kies die onder ‘Namen in het bestand’ om hem te lezen (--name).</translation>
    </message>
    <message>
        <source>The file holds no acceleration.</source>
        <translation>Het bestand bevat geen versnelling.</translation>
    </message>
    <message>
        <source>The file holds no plain array of samples. Tables, records and other objects are not read.</source>
        <translation>Het bestand bevat geen gewone array met samples. Tabellen, records en andere objecten worden niet gelezen.</translation>
    </message>
    <message>
        <source>The file holds no samples.</source>
        <translation>Het bestand bevat geen samples.</translation>
    </message>
    <message>
        <source>The file holds no table of normal curves.</source>
        <translation>Het bestand bevat geen tabel met normcurven.</translation>
    </message>
    <message>
        <source>The file holds no table of reference values.</source>
        <translation>Het bestand bevat geen tabel met referentiewaarden.</translation>
    </message>
    <message>
        <source>The file holds no table.</source>
        <translation>Het bestand bevat geen tabel.</translation>
    </message>
    <message>
        <source>The file holds several sensors or trials (%1). “%2” was read; to read another, choose it (--part).</source>
        <translation>Het bestand bevat meerdere sensoren of trials (%1). ‘%2’ is gelezen; kies een andere om die te lezen (--part).</translation>
    </message>
    <message>
        <source>The file holds the markers of %1 people. The one with marker number %2 is measured. If that is not the patient, choose the markers (--marker %3).</source>
        <translation>Het bestand bevat de markers van %1 personen. Die met marker nummer %2 wordt gemeten. Als dat niet de patiënt is, kies dan de markers (--marker %3).</translation>
    </message>
    <message>
        <source>The file is cut off after record %1.</source>
        <translation>Het bestand is afgebroken na record %1.</translation>
    </message>
    <message>
        <source>The file is cut off in line %1, which was left out.</source>
        <translation>Het bestand is afgebroken in regel %1, die is weggelaten.</translation>
    </message>
    <message>
        <source>The file is cut off in page %1. Its whole samples were kept.</source>
        <translation>Het bestand is afgebroken in pagina %1. De volledige samples daarvan zijn behouden.</translation>
    </message>
    <message>
        <source>The file is cut off inside its last block, which was left out.</source>
        <translation>Het bestand is afgebroken in het laatste blok, dat is weggelaten.</translation>
    </message>
    <message>
        <source>The file is cut off: it holds %1 of its %2 frames.</source>
        <translation>Het bestand is afgebroken: het bevat %1 van de %2 frames.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so the end of the recording may be missing.</source>
        <translation>Het bestand is beschadigd of afgebroken, dus het einde van de registratie kan ontbreken.</translation>
    </message>
    <message>
        <source>The file is damaged or cut off, so trials or reference events may be missing.</source>
        <translation>Het bestand is beschadigd of afgebroken, dus er kunnen trials of referentie-events ontbreken.</translation>
    </message>
    <message>
        <source>The file is empty.</source>
        <translation>Het bestand is leeg.</translation>
    </message>
    <message>
        <source>The file is not in Unicode and seems not to be in a Western European alphabet, so its names may be garbled. Save it as UTF-8.</source>
        <translation>Het bestand is niet in Unicode en lijkt geen West-Europees alfabet te gebruiken, dus de namen kunnen verminkt zijn. Sla het op als UTF-8.</translation>
    </message>
    <message>
        <source>The file labels this sensor “%1”. If it was worn there, do not use the results: the methods are not made for the wrist.</source>
        <translation>Het bestand noemt deze sensor ‘%1’. Gebruik de resultaten niet als hij daar is gedragen: de methoden zijn niet voor de pols gemaakt.</translation>
    </message>
    <message>
        <source>The file lists no events.</source>
        <translation>Het bestand bevat geen events.</translation>
    </message>
    <message>
        <source>The file names no markers.</source>
        <translation>Het bestand noemt geen markers.</translation>
    </message>
    <message>
        <source>The file names the patient and is not encrypted. Send it by a secure way.</source>
        <translation>Het bestand noemt de patiënt bij naam en is niet versleuteld. Verstuur het op een veilige manier.</translation>
    </message>
    <message>
        <source>The file reads as %1 samples at %2 Hz, lasting %3 s.</source>
        <translation>Het bestand wordt gelezen als %1 samples bij %2 Hz, met een duur van %3 s.</translation>
    </message>
    <message>
        <source>The file seems to be cut off in line %1, which was left out. %2</source>
        <translation>Het bestand lijkt afgebroken in regel %1, die is weggelaten. %2</translation>
    </message>
    <message>
        <source>The file was read with the answers given for an earlier one with the same columns: %1.</source>
        <translation>Het bestand is gelezen met de antwoorden voor een eerder bestand met dezelfde kolommen: %1.</translation>
    </message>
    <message>
        <source>The file's header and its parameters disagree on %1. The header was followed wherever its value is possible.</source>
        <translation>De header en de parameters van het bestand verschillen wat betreft %1. De header is gevolgd waar die een mogelijke waarde geeft.</translation>
    </message>
    <message>
        <source>The file's times are UTC. Its days follow the time zone %1.</source>
        <translation>De tijden in het bestand zijn UTC. De dagen volgen de tijdzone %1.</translation>
    </message>
    <message>
        <source>The file's unit cannot be right. Gravity measures %1, so the values are taken to be in %2. If that is wrong, state the unit (--units).</source>
        <translation>De eenheid van het bestand kan niet kloppen. De zwaartekracht meet %1, dus is aangenomen dat de waarden in %2 zijn. Als dat niet klopt, geef dan de eenheid op (--units).</translation>
    </message>
    <message>
        <source>The folder cannot be made.</source>
        <translation>De map kan niet worden gemaakt.</translation>
    </message>
    <message>
        <source>The folder for temporary files is full or cannot be written.</source>
        <translation>De map voor tijdelijke bestanden is vol of niet beschrijfbaar.</translation>
    </message>
    <message>
        <source>The frame numbers rise in steps of %1, so the rows are taken to be at %2 Hz.</source>
        <translation>De framenummers lopen telkens met %1 op, dus voor de rijen wordt %2 Hz aangenomen.</translation>
    </message>
    <message>
        <source>The frames are not in order: %2 follows %1.</source>
        <translation>De frames staan niet op volgorde: %2 volgt op %1.</translation>
    </message>
    <message>
        <source>The frames jump from %1 to %2.</source>
        <translation>De frames springen van %1 naar %2.</translation>
    </message>
    <message>
        <source>The frequency below which 95 % of its power lies.</source>
        <translation>De frequentie waaronder 95% van het signaalvermogen ligt.</translation>
    </message>
    <message>
        <source>The grey band is the mean ± 1 SD of “%1”.</source>
        <translation>De grijze band is het gemiddelde ± 1 SD van ‘%1’.</translation>
    </message>
    <message>
        <source>The gyroscope has another rate than the accelerometer, so it is not used.</source>
        <translation>De gyroscoop heeft een andere frequentie dan de versnellingsmeter en wordt daarom niet gebruikt.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit, and its values are too large for deg/s, so it is not used.</source>
        <translation>De gyroscoop heeft geen eenheid en de waarden zijn te groot voor deg/s, dus wordt die niet gebruikt.</translation>
    </message>
    <message>
        <source>The gyroscope has no unit. Its values are too small for deg/s, so they are taken to be in rad/s.</source>
        <translation>De gyroscoop heeft geen eenheid. De waarden zijn te klein voor deg/s, dus wordt rad/s aangenomen.</translation>
    </message>
    <message>
        <source>The gyroscope is missing from part of the recording, so it is not used.</source>
        <translation>De gyroscoop ontbreekt in een deel van de registratie en wordt daarom niet gebruikt.</translation>
    </message>
    <message>
        <source>The header does not say inDegrees. By their size, the angles were taken as radians.</source>
        <translation>De kop vermeldt inDegrees niet. Gezien hun grootte zijn de hoeken als radialen gelezen.</translation>
    </message>
    <message>
        <source>The header gives the number of frames as %1, but the file has %2.</source>
        <translation>Volgens de header is het aantal frames %1, maar het bestand heeft er %2.</translation>
    </message>
    <message>
        <source>The header gives the number of markers as %1, but the file names %2.</source>
        <translation>Volgens de header is het aantal markers %1, maar het bestand noemt er %2.</translation>
    </message>
    <message>
        <source>The header is incomplete, and no data follow it.</source>
        <translation>De header is onvolledig en er volgen geen gegevens.</translation>
    </message>
    <message>
        <source>The header of this EDF file is damaged or cut off.</source>
        <translation>De header van dit EDF-bestand is beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>The header of this GENEActiv file lacks its calibration.</source>
        <translation>In de header van dit GENEActiv-bestand ontbreekt de kalibratie.</translation>
    </message>
    <message>
        <source>The header promises %1 pages, but the file ends after %2.</source>
        <translation>De header kondigt %1 pagina’s aan, maar het bestand eindigt na %2.</translation>
    </message>
    <message>
        <source>The intervals cover the variation between steps, and not the method's own error.</source>
        <translation>De intervallen dekken de variatie tussen stappen, niet de eigen fout van de methode.</translation>
    </message>
    <message>
        <source>The knee never bends by %1°, as it does in any healthy walk.</source>
        <translation>De knie buigt nooit %1°, zoals bij elk gezond looppatroon wel gebeurt.</translation>
    </message>
    <message>
        <source>The lab's database is not there.</source>
        <translation>De database van het lab is niet gevonden.</translation>
    </message>
    <message>
        <source>The lab's database. The default is the one last chosen in the window.</source>
        <translation>De database van het lab. Standaard is dat de database die het laatst in het venster is gekozen.</translation>
    </message>
    <message>
        <source>The landing</source>
        <translation>De landing</translation>
    </message>
    <message>
        <source>The least gap between the peaks around which the template's sections are cut. The paper's 40 % lets second peaks in; 70 % is ours.</source>
        <translation>De kleinste afstand tussen de pieken waaromheen de segmenten van het sjabloon worden geknipt. De 40% uit het artikel laat tweede pieken toe; 70% is een eigen keuze.</translation>
    </message>
    <message>
        <source>The left heel's recording does not move like a foot.</source>
        <translation>De registratie van de linkerhiel beweegt niet als een voet.</translation>
    </message>
    <message>
        <source>The length of the line that this acceleration draws. It grows with the time stood.</source>
        <translation>De lengte van de lijn die deze versnelling tekent. Die groeit met de statijd.</translation>
    </message>
    <message>
        <source>The loops a second that would cover the path at the mean distance from its centre.</source>
        <translation>Het aantal rondes per seconde dat het pad zou afleggen op de gemiddelde afstand van het middelpunt.</translation>
    </message>
    <message>
        <source>The manifest lists no recordings.</source>
        <translation>Het manifest noemt geen registraties.</translation>
    </message>
    <message>
        <source>The marker's forward speed at the event. Ours was set against force plates.</source>
        <translation>De voorwaartse snelheid van de marker bij het event. Onze waarde is afgestemd op krachtplaten.</translation>
    </message>
    <message>
        <source>The markers, forces or footfalls were stored in a layout that this version does not know.</source>
        <translation>De markers, krachten of voetcontacten zijn opgeslagen in een indeling die deze versie niet kent.</translation>
    </message>
    <message>
        <source>The mean absolute error is %1 ms (%2 %) and the bias %3 ms. Steps compared: %4.</source>
        <translation>De gemiddelde absolute fout is %1 ms (%2%) en de bias %3 ms. Vergeleken stappen: %4.</translation>
    </message>
    <message>
        <source>The mean angle of a turn.</source>
        <translation>De gemiddelde hoek van een draai.</translation>
    </message>
    <message>
        <source>The mean number of heel strikes in a turn.</source>
        <translation>Het gemiddelde aantal hielcontacten in een draai.</translation>
    </message>
    <message>
        <source>The mean number of its maxima in a pass.</source>
        <translation>Het gemiddelde aantal maxima per passage.</translation>
    </message>
    <message>
        <source>The mean number of its minima in a pass.</source>
        <translation>Het gemiddelde aantal minima per passage.</translation>
    </message>
    <message>
        <source>The mean number of times that it crosses its mean in a pass.</source>
        <translation>Het gemiddelde aantal keren per passage dat het signaal zijn gemiddelde kruist.</translation>
    </message>
    <message>
        <source>The mean of a day's bouts, averaged over the valid days.</source>
        <translation>Het gemiddelde van de loopperioden van een dag, gemiddeld over de geldige dagen.</translation>
    </message>
    <message>
        <source>The mean of the filtered vertical acceleration, gravity included.</source>
        <translation>Het gemiddelde van de gefilterde verticale versnelling, inclusief zwaartekracht.</translation>
    </message>
    <message>
        <source>The mean percentage of a stride from this foot's heel strike to the other's toe-off.</source>
        <translation>Het gemiddelde percentage van een schrede van het hielcontact van deze voet tot de teenafzet van de andere.</translation>
    </message>
    <message>
        <source>The mean speed of the inverted pendulum, with no correction.</source>
        <translation>De gemiddelde loopsnelheid volgens de omgekeerde slinger, zonder correctie.</translation>
    </message>
    <message>
        <source>The mean step length of the inverted pendulum, with no correction.</source>
        <translation>De gemiddelde staplengte volgens de omgekeerde slinger, zonder correctie.</translation>
    </message>
    <message>
        <source>The mean time from a toe-off to the same foot's next.</source>
        <translation>De gemiddelde tijd van een teenafzet tot de volgende van dezelfde voet.</translation>
    </message>
    <message>
        <source>The mean time from the start of the bow until upright.</source>
        <translation>De gemiddelde tijd van het begin van het vooroverbuigen tot rechtop staan.</translation>
    </message>
    <message>
        <source>The mean time from this foot's heel strike to the other foot's toe-off.</source>
        <translation>De gemiddelde tijd van het hielcontact van deze voet tot de teenafzet van de andere voet.</translation>
    </message>
    <message>
        <source>The mean time that a turn takes.</source>
        <translation>De gemiddelde duur van een draai.</translation>
    </message>
    <message>
        <source>The median of a day's bouts, averaged over the valid days.</source>
        <translation>De mediaan van de loopperioden van een dag, gemiddeld over de geldige dagen.</translation>
    </message>
    <message>
        <source>The methods agree exactly, so there is no interval.</source>
        <translation>De methoden stemmen exact overeen, dus er is geen interval.</translation>
    </message>
    <message>
        <source>The methods disagree so much more than the cases differ that this ICC is not defined.</source>
        <translation>De methoden verschillen zoveel meer dan de waarnemingen onderling dat deze ICC niet gedefinieerd is.</translation>
    </message>
    <message>
        <source>The model could not be fitted to these values.</source>
        <translation>Het model kon niet op deze waarden worden gefit.</translation>
    </message>
    <message>
        <source>The model fits every case exactly, which leaves no error to test against.</source>
        <translation>Het model past exact op elke waarneming, zodat er geen restfout is om tegen te toetsen.</translation>
    </message>
    <message>
        <source>The name of “%1” holds another patient's ID. Check that it is this patient's.</source>
        <translation>De naam van ‘%1’ bevat het ID van een andere patiënt. Controleer of het bestand van deze patiënt is.</translation>
    </message>
    <message>
        <source>The new height has lifted the visit's signature.</source>
        <translation>Door de nieuwe lengte is de ondertekening van het bezoek ingetrokken.</translation>
    </message>
    <message>
        <source>The normal curves lack some of the score's nine angles.</source>
        <translation>In de normcurven ontbreken enkele van de negen hoeken van de score.</translation>
    </message>
    <message>
        <source>The notes, date, settings or passes of “%1” differ in the file, and stay as they are here.</source>
        <translation>De notities, datum, instellingen of passages van ‘%1’ wijken af in het bestand en blijven hier ongewijzigd.</translation>
    </message>
    <message>
        <source>The number of columns is %1 in the table, but %2 in its _channels.tsv.</source>
        <translation>Het aantal kolommen is %1 in de tabel, maar %2 in de bijbehorende _channels.tsv.</translation>
    </message>
    <message>
        <source>The number of stops that last longer than a step can.</source>
        <translation>Het aantal stops dat langer duurt dan een stap kan duren.</translation>
    </message>
    <message>
        <source>The number of times that gait froze.</source>
        <translation>Het aantal keren dat het lopen bevroor.</translation>
    </message>
    <message>
        <source>The number of turns while walking.</source>
        <translation>Het aantal draaien tijdens het lopen.</translation>
    </message>
    <message>
        <source>The numbers in this row contradict each other.</source>
        <translation>De getallen in deze rij spreken elkaar tegen.</translation>
    </message>
    <message>
        <source>The odd over the even among a stride's first 20 harmonics; higher is more symmetric.</source>
        <translation>De oneven gedeeld door de even van de eerste 20 harmonischen van een schrede; hoger is symmetrischer.</translation>
    </message>
    <message>
        <source>The original recordings, exported reports and tables, and copies made by other programs have not been touched.</source>
        <translation>De oorspronkelijke registraties, geëxporteerde rapporten en tabellen, en door andere programma’s gemaakte kopieën zijn ongemoeid gelaten.</translation>
    </message>
    <message>
        <source>The other foot's toe-off comes before this heel strike.</source>
        <translation>De teenafzet van de andere voet komt vóór dit hielcontact.</translation>
    </message>
    <message>
        <source>The p of an ANOVA of sensor − reference (Sejdić 2016). People who walked under several conditions have a random intercept.</source>
        <translation>De p van een ANOVA van sensor − referentie (Sejdić 2016). Personen die in meerdere condities liepen, hebben een random intercept.</translation>
    </message>
    <message>
        <source>The p of each term of a linear mixed model with a random intercept for each person (Sejdić 2016), and across conditions random terms for each person's conditions and systems. A small p for the interaction means that the systems disagree on the difference. The contrasts show it as each system finds it.</source>
        <translation>De p van elke term van een lineair gemengd model met een random intercept per persoon (Sejdić 2016), en over condities heen random termen voor de condities en systemen van elke persoon. Een kleine p voor de interactie betekent dat de systemen het oneens zijn over het verschil. De contrasten tonen het zoals elk systeem het vindt.</translation>
    </message>
    <message>
        <source>The p of the group, by each system alone (Godfrey 2015). The ANCOVA allows for height.</source>
        <translation>De p van de groep, voor elk systeem apart (Godfrey 2015). De ANCOVA corrigeert voor lichaamslengte.</translation>
    </message>
    <message>
        <source>The packed data would expand past the limit of 32 GiB or of %1 times their size.</source>
        <translation>De ingepakte gegevens zouden groter worden dan de limiet van 32 GiB of van %1 maal hun omvang.</translation>
    </message>
    <message>
        <source>The packed file is damaged or cut off. What could be unpacked was read, but it may hold wrong values.</source>
        <translation>Het ingepakte bestand is beschadigd of afgebroken. Wat kon worden uitgepakt, is gelezen, maar kan onjuiste waarden bevatten.</translation>
    </message>
    <message>
        <source>The paper takes peaks of AP, which suit a sensor on the heel itself. The landing, our default, is found anywhere on the shoe.</source>
        <translation>Het artikel neemt de pieken van AP, die passen bij een sensor op de hiel zelf. De landing, onze standaard, is overal op de schoen te vinden.</translation>
    </message>
    <message>
        <source>The paper takes the flattest AP. The steepest, our default, has half the error.</source>
        <translation>Het artikel neemt de vlakste AP. De steilste, onze standaard, geeft een half zo grote fout.</translation>
    </message>
    <message>
        <source>The paper's fourth-order Butterworth filter. It is skipped where the sample rate is not above twice this.</source>
        <translation>Het vierde-orde-Butterworthfilter uit het artikel. Het wordt overgeslagen als de samplefrequentie niet hoger is dan het dubbele hiervan.</translation>
    </message>
    <message>
        <source>The papers' methods use the plain pendulum. The others use the best estimate, which is a learned model.</source>
        <translation>De methoden uit de artikelen gebruiken de ongecorrigeerde slinger. De andere gebruiken de beste schatting, een geleerd model.</translation>
    </message>
    <message>
        <source>The passes have fewer than three footfalls on average. If the rows were sorted in a spreadsheet, export the test again.</source>
        <translation>De passages hebben gemiddeld minder dan drie voetcontacten. Als de rijen in een spreadsheet zijn gesorteerd, exporteer de test dan opnieuw.</translation>
    </message>
    <message>
        <source>The passes overlap in time, so they are not on the sensor's clock.</source>
        <translation>De passages overlappen in de tijd, dus ze staan niet op de klok van de sensor.</translation>
    </message>
    <message>
        <source>The patient has been deleted.</source>
        <translation>De patiënt is verwijderd.</translation>
    </message>
    <message>
        <source>The patient now has more than one session of the recording “%1”.</source>
        <translation>De patiënt heeft nu meer dan één sessie van de registratie ‘%1’.</translation>
    </message>
    <message>
        <source>The patient was written to %1</source>
        <translation>De patiënt is geëxporteerd naar %1</translation>
    </message>
    <message>
        <source>The pelvis is %1 m from the heel. Check the file's length unit and the choice of markers.</source>
        <translation>Het bekken ligt %1 m van de hiel. Controleer de lengte-eenheid van het bestand en de keuze van de markers.</translation>
    </message>
    <message>
        <source>The pendulum gives steps that are too short. The default is mobgap's; Zijlstra and Hof 2003 use 1.25.</source>
        <translation>De slinger geeft te korte stappen. De standaardwaarde is die van mobgap; Zijlstra en Hof 2003 gebruiken 1,25.</translation>
    </message>
    <message>
        <source>The pendulum's speed times the correction factor.</source>
        <translation>De loopsnelheid volgens de slinger maal de correctiefactor.</translation>
    </message>
    <message>
        <source>The pendulum's step length times the correction factor.</source>
        <translation>De staplengte volgens de slinger maal de correctiefactor.</translation>
    </message>
    <message>
        <source>The person stands still for 30 s, looking ahead and not talking. Stay close enough to catch them. Record each condition by itself.</source>
        <translation>De persoon staat 30 s stil, kijkt vooruit en praat niet. Blijf dichtbij genoeg om op te vangen. Registreer elke conditie apart.</translation>
    </message>
    <message>
        <source>The person turns or walks across the lab's axis, which distorts pelvic rotation, foot progression and the score.</source>
        <translation>De persoon draait of loopt dwars op de as van het lab, wat bekkenrotatie, voetprogressie en de score vertekent.</translation>
    </message>
    <message>
        <source>The plates' forces were smoothed, which makes their strikes early, so they do not replace the stored events.</source>
        <translation>De krachten van de platen zijn afgevlakt, waardoor hun hielcontacten te vroeg vallen; ze vervangen de opgeslagen events daarom niet.</translation>
    </message>
    <message>
        <source>The range is the lowest to the highest of a small group.</source>
        <translation>Het bereik loopt van de laagste tot de hoogste waarde van een kleine groep.</translation>
    </message>
    <message>
        <source>The range is the middle 95 % of the group's sessions.</source>
        <translation>Het bereik is de middelste 95% van de sessies van de groep.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz is too low to time steps. Record at 50 Hz or more.</source>
        <translation>De frequentie van %1 Hz is te laag om staptijden te meten. Registreer met 50 Hz of meer.</translation>
    </message>
    <message>
        <source>The rate of %1 Hz was used, but the time column implies %2 Hz. If that is right, state it.</source>
        <translation>De frequentie %1 Hz is gebruikt, maar de tijdkolom wijst op %2 Hz. Als dat laatste klopt, geef het dan op.</translation>
    </message>
    <message>
        <source>The record has been erased from the database.</source>
        <translation>Het item is definitief uit de database gewist.</translation>
    </message>
    <message>
        <source>The record is no longer in this database.</source>
        <translation>Het item staat niet meer in deze database.</translation>
    </message>
    <message>
        <source>The recording did not come from a C3D file, or that was too large to keep.</source>
        <translation>De registratie komt niet uit een C3D-bestand, of dat was te groot om te bewaren.</translation>
    </message>
    <message>
        <source>The recording does not fit in this computer's memory.</source>
        <translation>De registratie past niet in het geheugen van deze computer.</translation>
    </message>
    <message>
        <source>The recording has %1 gaps, %2 s in all, the first at %3 s. No step is counted in or across them.</source>
        <translation>De registratie heeft %1 hiaten, samen %2 s, het eerste op %3 s. Daarin of daaroverheen wordt geen stap geteld.</translation>
    </message>
    <message>
        <source>The recording has a gap of %1 s at %2 s. No step is counted in or across it.</source>
        <translation>De registratie heeft een hiaat van %1 s op %2 s. Daarin of daaroverheen wordt geen stap geteld.</translation>
    </message>
    <message>
        <source>The recording has gaps, but this record does not give its time.</source>
        <translation>De registratie heeft hiaten, maar dit record vermeldt geen tijd.</translation>
    </message>
    <message>
        <source>The recording has more than the limit of %1 million samples.</source>
        <translation>De registratie heeft meer dan de limiet van %1 miljoen samples.</translation>
    </message>
    <message>
        <source>The recording has no samples in the walk from %1 s to %2 s.</source>
        <translation>De registratie heeft geen samples in de loopreeks van %1 s tot %2 s.</translation>
    </message>
    <message>
        <source>The recording holds no gravity, so which way is up was judged from the steps alone. Check the axes.</source>
        <translation>De registratie bevat geen zwaartekracht, dus wat boven is, is alleen uit de stappen afgeleid. Controleer de assen.</translation>
    </message>
    <message>
        <source>The recording holds several attempts. This is the one with the most steps.</source>
        <translation>De registratie bevat meerdere pogingen. Dit is die met de meeste stappen.</translation>
    </message>
    <message>
        <source>The recording is too large to store: its markers and forces take more than 1 GB.</source>
        <translation>De opname is te groot om op te slaan: de markers en krachten beslaan meer dan 1 GB.</translation>
    </message>
    <message>
        <source>The reference does not give it.</source>
        <translation>De referentie geeft dit niet.</translation>
    </message>
    <message>
        <source>The reference has been removed from its session.</source>
        <translation>De referentie is uit de sessie verwijderd.</translation>
    </message>
    <message>
        <source>The reference has no toe-offs.</source>
        <translation>De referentie heeft geen teenafzetten.</translation>
    </message>
    <message>
        <source>The reference's value is about zero.</source>
        <translation>De waarde van de referentie is ongeveer nul.</translation>
    </message>
    <message>
        <source>The report could not be printed.</source>
        <translation>Het rapport kon niet worden afgedrukt.</translation>
    </message>
    <message>
        <source>The report has been deleted.</source>
        <translation>Het rapport is verwijderd.</translation>
    </message>
    <message>
        <source>The rest of the circuit, which is left out (Godfrey 2015).</source>
        <translation>De rest van het parcours, die wordt weggelaten (Godfrey 2015).</translation>
    </message>
    <message>
        <source>The right heel's recording does not move like a foot.</source>
        <translation>De registratie van de rechterhiel beweegt niet als een voet.</translation>
    </message>
    <message>
        <source>The ring and the change are against %1.</source>
        <translation>De ring en de verandering zijn ten opzichte van %1.</translation>
    </message>
    <message>
        <source>The roles are %1.</source>
        <translation>De rollen zijn %1.</translation>
    </message>
    <message>
        <source>The root mean square of the filtered vertical acceleration, gravity included.</source>
        <translation>Het kwadratisch gemiddelde (RMS) van de gefilterde verticale versnelling, inclusief zwaartekracht.</translation>
    </message>
    <message>
        <source>The root mean square of the lower back's horizontal acceleration.</source>
        <translation>Het kwadratisch gemiddelde van de horizontale versnelling van de onderrug.</translation>
    </message>
    <message>
        <source>The row has more cells than the others.</source>
        <translation>De rij heeft meer cellen dan de andere.</translation>
    </message>
    <message>
        <source>The row names both sides.</source>
        <translation>De rij noemt beide zijden.</translation>
    </message>
    <message>
        <source>The row names no event.</source>
        <translation>De rij noemt geen event.</translation>
    </message>
    <message>
        <source>The rows are from several sensors in turn, as column “%1” shows.</source>
        <translation>De rijen komen om de beurt van verschillende sensoren, zoals kolom ‘%1’ laat zien.</translation>
    </message>
    <message>
        <source>The rows are not evenly spaced in time, so they were interpolated.</source>
        <translation>De rijen liggen niet op gelijke tijdsafstand en zijn daarom geïnterpoleerd.</translation>
    </message>
    <message>
        <source>The rows have %1 cells but only %2 columns have a name, so commas seem to be both the separator and the decimal mark.</source>
        <translation>De rijen hebben %1 cellen, maar slechts %2 kolommen hebben een naam; de komma lijkt dus zowel scheidingsteken als decimaalteken te zijn.</translation>
    </message>
    <message>
        <source>The rows seem to be from %1 sensors in turn: each is unlike the row above it, but like the one %1 rows up.</source>
        <translation>De rijen lijken om de beurt van %1 sensoren te komen: elke rij lijkt niet op die erboven, maar wel op die %1 rijen hoger.</translation>
    </message>
    <message>
        <source>The same file is given for both heels.</source>
        <translation>Voor beide hielen is hetzelfde bestand opgegeven.</translation>
    </message>
    <message>
        <source>The same in one direction.</source>
        <translation>Hetzelfde in één richting.</translation>
    </message>
    <message>
        <source>The sample rate is too low for all 20 harmonics.</source>
        <translation>De samplefrequentie is te laag voor alle 20 harmonischen.</translation>
    </message>
    <message>
        <source>The samples are %1 s apart, so this is not raw acceleration.</source>
        <translation>De samples liggen %1 s uit elkaar, dus dit is geen ruwe versnelling.</translation>
    </message>
    <message>
        <source>The sampling rate (--rate) must be from %1 to %2 Hz.</source>
        <translation>De samplefrequentie (--rate) moet tussen %1 en %2 Hz liggen.</translation>
    </message>
    <message>
        <source>The score is defined for the angles of Plug-in Gait, and these are an OpenSim model's.</source>
        <translation>De score is gedefinieerd voor de hoeken van Plug-in Gait; deze komen uit een OpenSim-model.</translation>
    </message>
    <message>
        <source>The sensor and both references, on the steps that all three have.</source>
        <translation>De sensor en beide referenties, over de stappen die ze alle drie hebben.</translation>
    </message>
    <message>
        <source>The sensor does not move at all.</source>
        <translation>De sensor beweegt helemaal niet.</translation>
    </message>
    <message>
        <source>The sensor has no event where the reference was looking.</source>
        <translation>De sensor heeft geen event in het deel dat de referentie heeft gemeten.</translation>
    </message>
    <message>
        <source>The sensor lay still here. Check that it was not worn.</source>
        <translation>De sensor lag hier stil. Controleer of hij niet gedragen werd.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. Each part of the recording has its own axes. If the sensor stayed in place, state the axes.</source>
        <translation>De sensor lijkt rond %1 s anders te zijn bevestigd. Elk deel van de registratie heeft eigen assen. Als de sensor op zijn plaats bleef, geef dan de assen op.</translation>
    </message>
    <message>
        <source>The sensor seems to have been put on another way at about %1 s. The stated axes were used throughout, so they are wrong for a part of the recording.</source>
        <translation>De sensor lijkt rond %1 s anders te zijn bevestigd. De opgegeven assen zijn overal gebruikt, dus kloppen ze niet voor een deel van de registratie.</translation>
    </message>
    <message>
        <source>The sensor was turned by %1°.</source>
        <translation>De sensor zat %1° gedraaid.</translation>
    </message>
    <message>
        <source>The sensor's estimate, scaled to the tape's distance if there is one.</source>
        <translation>De schatting van de sensor, geschaald naar de afstand van het meetlint als die er is.</translation>
    </message>
    <message>
        <source>The sensor's events have no toe-offs.</source>
        <translation>De events van de sensor bevatten geen teenafzetten.</translation>
    </message>
    <message>
        <source>The sensor's signal suggests %1 m/s, far from the speed given.</source>
        <translation>Het signaal van de sensor wijst op %1 m/s, ver van de opgegeven snelheid.</translation>
    </message>
    <message>
        <source>The sensor's value is far from this. Check the entry and the phases.</source>
        <translation>De waarde van de sensor wijkt hier sterk van af. Controleer de invoer en de fasen.</translation>
    </message>
    <message>
        <source>The sensor's value, where the tester's is the result.</source>
        <translation>De waarde van de sensor, als die van de onderzoeker het resultaat is.</translation>
    </message>
    <message>
        <source>The session has been deleted.</source>
        <translation>De sessie is verwijderd.</translation>
    </message>
    <message>
        <source>The sex “%1” is not understood.</source>
        <translation>Het geslacht ‘%1’ wordt niet herkend.</translation>
    </message>
    <message>
        <source>The share of the time on the move, from rising to sitting down, that is spent frozen.</source>
        <translation>Het aandeel van freezing in de tijd in beweging, van opstaan tot gaan zitten.</translation>
    </message>
    <message>
        <source>The sides of some events (%1) follow OpenSim's habit of putting the right foot first.</source>
        <translation>De zijden van enkele events (%1) volgen de gewoonte van OpenSim om de rechtervoet eerst te zetten.</translation>
    </message>
    <message>
        <source>The signal does not repeat from stride to stride.</source>
        <translation>Het signaal herhaalt zich niet van schrede tot schrede.</translation>
    </message>
    <message>
        <source>The signal has no gravity in it, so the vertical axis and the sensor's tilt cannot be found from it. If you can, export the raw acceleration.</source>
        <translation>Het signaal bevat geen zwaartekracht, dus de verticale as en de kanteling van de sensor zijn er niet uit af te leiden. Exporteer zo mogelijk de ruwe versnelling.</translation>
    </message>
    <message>
        <source>The signal is clipped: %1 values sit at the end of the sensor's range. Record with a wider range.</source>
        <translation>Het signaal is afgetopt: %1 waarden liggen op de grens van het meetbereik van de sensor. Registreer met een groter bereik.</translation>
    </message>
    <message>
        <source>The signal is flat or missing during the strides.</source>
        <translation>Het signaal is vlak of ontbreekt tijdens de schreden.</translation>
    </message>
    <message>
        <source>The signal is unlike walking recorded at the lower back. The sensor may have been loose or worn elsewhere, so events and measures may be wrong.</source>
        <translation>Het signaal lijkt niet op lopen dat op de onderrug is geregistreerd. De sensor zat mogelijk los of op een andere plek, dus events en uitkomstmaten kunnen onjuist zijn.</translation>
    </message>
    <message>
        <source>The signed reports that rest on it are erased as well.</source>
        <translation>De ondertekende rapporten die erop berusten, worden ook gewist.</translation>
    </message>
    <message>
        <source>The signs are the OpenSim model's own: knee flexion and forward pelvic tilt may be negative.</source>
        <translation>De tekens zijn die van het OpenSim-model: knieflexie en vooroverkanteling van het bekken kunnen negatief zijn.</translation>
    </message>
    <message>
        <source>The sole's angle to the ground as the foot lands; toes up is positive.</source>
        <translation>De hoek van de zool met de grond als de voet landt; tenen omhoog is positief.</translation>
    </message>
    <message>
        <source>The sole's steepest angle to the ground as the foot leaves it; toes down is negative.</source>
        <translation>De steilste hoek van de zool met de grond als de voet loskomt; tenen omlaag is negatief.</translation>
    </message>
    <message>
        <source>The stand lasted under %1 s, which misses slow sway. Compare it only with stands as short.</source>
        <translation>Het staan duurde korter dan %1 s, waardoor trage zwaai wordt gemist. Vergelijk het alleen met even kort staan.</translation>
    </message>
    <message>
        <source>The standard deviation of stride time as a percentage of its mean.</source>
        <translation>De standaarddeviatie van de schredetijd als percentage van het gemiddelde.</translation>
    </message>
    <message>
        <source>The standard deviation of the filtered vertical acceleration.</source>
        <translation>De standaarddeviatie van de gefilterde verticale versnelling.</translation>
    </message>
    <message>
        <source>The standard deviation of the time between a foot's toe-offs as a percentage of its mean.</source>
        <translation>De standaarddeviatie van de tijd tussen de teenafzetten van één voet, als percentage van het gemiddelde.</translation>
    </message>
    <message>
        <source>The start of the recording</source>
        <translation>Het begin van de registratie</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, and the file's times, which do not fit it, are ignored.</source>
        <translation>De opgegeven frequentie van %1 Hz wordt gebruikt; de tijden in het bestand passen daar niet bij en worden genegeerd.</translation>
    </message>
    <message>
        <source>The stated rate of %1 Hz is used, though the file's own clock gives %2 Hz.</source>
        <translation>De opgegeven frequentie van %1 Hz wordt gebruikt, hoewel de eigen klok van het bestand %2 Hz geeft.</translation>
    </message>
    <message>
        <source>The steps are taken from the loads under the feet. The file also has acceleration; to read that instead, choose its columns (--columns).</source>
        <translation>De stappen komen uit de belasting onder de voeten. Het bestand bevat ook versnelling; kies de kolommen daarvan (--columns) om die te lezen.</translation>
    </message>
    <message>
        <source>The steps are unclear in this signal. Check the events before you rely on the measures, and that the sensor sat firmly on the lower back.</source>
        <translation>De stappen zijn in dit signaal onduidelijk. Controleer de events voordat u op de uitkomstmaten vertrouwt, en ga na of de sensor stevig op de onderrug zat.</translation>
    </message>
    <message>
        <source>The steps cover about %1 m.</source>
        <translation>De stappen beslaan ongeveer %1 m.</translation>
    </message>
    <message>
        <source>The steps' sides are not known, so the passes cannot be pooled by foot. Give the first foot.</source>
        <translation>De zijden van de stappen zijn onbekend, dus de passages kunnen niet per voet worden gepoold. Geef de eerste voet op.</translation>
    </message>
    <message>
        <source>The steps' sides are not known.</source>
        <translation>De zijden van de stappen zijn onbekend.</translation>
    </message>
    <message>
        <source>The stored markers, forces or footfalls are damaged.</source>
        <translation>De opgeslagen markers, krachten of voetcontacten zijn beschadigd.</translation>
    </message>
    <message>
        <source>The stride time does not vary.</source>
        <translation>De schredetijd varieert niet.</translation>
    </message>
    <message>
        <source>The systems mostly disagree on left and right. Either one has its sides swapped, or a pass lies one step off.</source>
        <translation>De systemen zijn het meestal oneens over links en rechts. Bij één ervan zijn de zijden verwisseld, of een passage ligt één stap verschoven.</translation>
    </message>
    <message>
        <source>The t test compares exactly two groups.</source>
        <translation>De t-toets vergelijkt precies twee groepen.</translation>
    </message>
    <message>
        <source>The table ends in the last row that a spreadsheet holds, so the rest of the recording may have been cut off. Open the original file.</source>
        <translation>De tabel eindigt op de laatste rij die in een spreadsheet past, dus de rest van de registratie is mogelijk weggevallen. Open het oorspronkelijke bestand.</translation>
    </message>
    <message>
        <source>The table has more than the limit of %1 columns.</source>
        <translation>De tabel heeft meer dan de limiet van %1 kolommen.</translation>
    </message>
    <message>
        <source>The table has more than the limit of 20 million cells.</source>
        <translation>De tabel heeft meer dan de limiet van 20 miljoen cellen.</translation>
    </message>
    <message>
        <source>The table has no rows of samples.</source>
        <translation>De tabel heeft geen rijen met samples.</translation>
    </message>
    <message>
        <source>The table's %1 columns have no names.</source>
        <translation>De %1 kolommen van de tabel hebben geen naam.</translation>
    </message>
    <message>
        <source>The tester's own result. The sensor's is shown beside it.</source>
        <translation>Het resultaat van de onderzoeker. Dat van de sensor staat ernaast.</translation>
    </message>
    <message>
        <source>The three acceleration columns name different units.</source>
        <translation>De drie versnellingskolommen noemen verschillende eenheden.</translation>
    </message>
    <message>
        <source>The three acceleration signals lack a common rate or their calibration.</source>
        <translation>De drie versnellingssignalen missen een gemeenschappelijke frequentie of hun kalibratie.</translation>
    </message>
    <message>
        <source>The time %1 is too large.</source>
        <translation>De tijd %1 is te groot.</translation>
    </message>
    <message>
        <source>The time columns give different rates. “%1” was used, which gives %2 Hz. If that is wrong, choose the columns (--columns).</source>
        <translation>De tijdkolommen geven verschillende frequenties. ‘%1’ is gebruikt, wat %2 Hz geeft. Als dat niet klopt, kies dan de kolommen (--columns).</translation>
    </message>
    <message>
        <source>The time that the longest episode lasted.</source>
        <translation>De duur van de langste episode.</translation>
    </message>
    <message>
        <source>The timed distance divided by the stopwatch's time, or else the speed of the steady steps.</source>
        <translation>De geklokte afstand gedeeld door de stopwatchtijd, of anders de snelheid van de gelijkmatige stappen.</translation>
    </message>
    <message>
        <source>The timed distance divided by the time that it took.</source>
        <translation>De geklokte afstand gedeeld door de tijd die ervoor nodig was.</translation>
    </message>
    <message>
        <source>The timed speed times the step period of the autocorrelation.</source>
        <translation>De geklokte snelheid maal de stapperiode uit de autocorrelatie.</translation>
    </message>
    <message>
        <source>The times are coarser than the samples, so the rows were taken to be evenly spaced. If you know the rate, state it (--rate).</source>
        <translation>De tijden zijn grover dan de samples, dus is aangenomen dat de rijen op gelijke tijdsafstand liggen. Als u de frequentie kent, geef die dan op (--rate).</translation>
    </message>
    <message>
        <source>The times are too far apart to be seconds, so they are taken to be milliseconds.</source>
        <translation>De tijden liggen te ver uiteen voor seconden en worden daarom als milliseconden gelezen.</translation>
    </message>
    <message>
        <source>The times pass the limit of %1 days or of %2 gaps.</source>
        <translation>De tijden overschrijden de limiet van %1 dagen of van %2 hiaten.</translation>
    </message>
    <message>
        <source>The times were read as seconds, but are too far apart for steps. If they are milliseconds, name the column time_ms.</source>
        <translation>De tijden zijn als seconden gelezen, maar liggen te ver uiteen voor stappen. Als het milliseconden zijn, noem de kolom dan time_ms.</translation>
    </message>
    <message>
        <source>The toe-off in this step belongs to the foot that is standing.</source>
        <translation>De teenafzet in deze stap hoort bij het standbeen.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes earlier than usual.</source>
        <translation>De teenafzet in deze stap komt vroeger dan gewoonlijk.</translation>
    </message>
    <message>
        <source>The toe-off in this step comes later than usual.</source>
        <translation>De teenafzet in deze stap komt later dan gewoonlijk.</translation>
    </message>
    <message>
        <source>The toe-offs of one or both feet were found with low confidence.</source>
        <translation>De teenafzetten van één of beide voeten zijn met lage zekerheid gevonden.</translation>
    </message>
    <message>
        <source>The treadmill set the speed.</source>
        <translation>De loopband bepaalde de snelheid.</translation>
    </message>
    <message>
        <source>The trunk rises as in steps of %1 m, which are too long for so slow a cadence.</source>
        <translation>De romp gaat omhoog als bij stappen van %1 m, die te lang zijn voor zo’n lage cadans.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning at the far mark.</source>
        <translation>De hoogste draaisnelheid van de romp bij het keerpunt.</translation>
    </message>
    <message>
        <source>The trunk's highest speed of turning, averaged over the turns.</source>
        <translation>De hoogste draaisnelheid van de romp, gemiddeld over de draaien.</translation>
    </message>
    <message>
        <source>The two are equal in every case.</source>
        <translation>De twee zijn bij elke waarneming gelijk.</translation>
    </message>
    <message>
        <source>The two are of different tests.</source>
        <translation>De twee zijn van verschillende tests.</translation>
    </message>
    <message>
        <source>The two feet are hardly ever down together. Unless this is running, the switches are under the heels only and the toe-offs are wrong, or they read low when pressed and must be set to inverted.</source>
        <translation>De twee voeten zijn bijna nooit tegelijk op de grond. Tenzij de persoon rent, zitten de schakelaars alleen onder de hielen en zijn de teenafzetten onjuist, of geven ze bij indrukken een laag signaal en moeten ze op geïnverteerd worden gezet.</translation>
    </message>
    <message>
        <source>The two heel files have no clock in common, so they are taken to start together.</source>
        <translation>De twee hielbestanden delen geen klok, dus is aangenomen dat ze tegelijk beginnen.</translation>
    </message>
    <message>
        <source>The two lie %1 days apart, so the person may have changed.</source>
        <translation>Er zitten %1 dagen tussen, dus de persoon kan veranderd zijn.</translation>
    </message>
    <message>
        <source>The two were done under different conditions.</source>
        <translation>De twee zijn onder verschillende condities uitgevoerd.</translation>
    </message>
    <message>
        <source>The two were measured with different equipment, methods or settings.</source>
        <translation>De twee zijn gemeten met verschillende apparatuur, methoden of instellingen.</translation>
    </message>
    <message>
        <source>The value is the same in every case.</source>
        <translation>De waarde is bij elke waarneming gelijk.</translation>
    </message>
    <message>
        <source>The value of 1 g (--scale) must be from %1 to %2.</source>
        <translation>De waarde van 1 g (--scale) moet tussen %1 en %2 liggen.</translation>
    </message>
    <message>
        <source>The values are taken to be raw counts, %1 to 1 g.</source>
        <translation>De waarden worden als ruwe counts gelezen, %1 per g.</translation>
    </message>
    <message>
        <source>The values do not vary from case to case.</source>
        <translation>De waarden verschillen niet tussen de waarnemingen.</translation>
    </message>
    <message>
        <source>The values do not vary within either group.</source>
        <translation>De waarden variëren binnen geen van beide groepen.</translation>
    </message>
    <message>
        <source>The visit has been signed.</source>
        <translation>Het bezoek is ondertekend.</translation>
    </message>
    <message>
        <source>The visit has changed meanwhile, so it was not signed.</source>
        <translation>Het bezoek is intussen gewijzigd en is daarom niet ondertekend.</translation>
    </message>
    <message>
        <source>The visit of %1 has changed, so its signature was lifted. The signed report is kept.</source>
        <translation>Het bezoek van %1 is gewijzigd, dus de ondertekening is ingetrokken. Het ondertekende rapport blijft bewaard.</translation>
    </message>
    <message>
        <source>The visit of that day is signed, so this trial is left out of its results until you count it in.</source>
        <translation>Het bezoek van die dag is ondertekend, dus deze trial telt pas mee als u hem aanvinkt.</translation>
    </message>
    <message>
        <source>The walking goes on well past the end of the test.</source>
        <translation>Het lopen gaat tot ver na het einde van de test door.</translation>
    </message>
    <message>
        <source>The walks are from different days, so a change in the person passes for an effect of speed.</source>
        <translation>De loopreeksen zijn van verschillende dagen, dus een verandering bij de persoon lijkt een effect van de snelheid.</translation>
    </message>
    <message>
        <source>The walkway export has no footfalls with a time of first contact.</source>
        <translation>De loopmatexport heeft geen voetcontacten met een tijd van eerste contact.</translation>
    </message>
    <message>
        <source>The wear and the sampled walks of daily life have not been reviewed.</source>
        <translation>De draagtijd en de steekproef van lopen in het dagelijks leven zijn niet nagekeken.</translation>
    </message>
    <message>
        <source>The workbook is damaged or cut off.</source>
        <translation>De werkmap is beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit for xlsx files.</source>
        <translation>De werkmap is groter dan de limiet voor xlsx-bestanden.</translation>
    </message>
    <message>
        <source>The workbook is larger than the limit of 128 MiB for xls files.</source>
        <translation>De werkmap is groter dan de limiet van 128 MiB voor xls-bestanden.</translation>
    </message>
    <message>
        <source>The zip file has more than the limit of %1 members.</source>
        <translation>Het zipbestand bevat meer dan de limiet van %1 bestanden.</translation>
    </message>
    <message>
        <source>The zip file is packed by an unusual method.</source>
        <translation>Het zipbestand is met een ongebruikelijke methode ingepakt.</translation>
    </message>
    <message>
        <source>The zip file is protected by a password.</source>
        <translation>Het zipbestand is beveiligd met een wachtwoord.</translation>
    </message>
    <message>
        <source>Their ratio</source>
        <translation>Hun verhouding</translation>
    </message>
    <message>
        <source>Their times may be in milliseconds, or on another clock.</source>
        <translation>Hun tijden zijn misschien in milliseconden, of van een andere klok.</translation>
    </message>
    <message>
        <source>There are no heel strikes to place it by. Give its offset.</source>
        <translation>Er zijn geen hielcontacten om de positie mee te bepalen. Geef de offset op.</translation>
    </message>
    <message>
        <source>There are no steps to measure.</source>
        <translation>Er zijn geen stappen om te meten.</translation>
    </message>
    <message>
        <source>There are no steps with a signal that moves.</source>
        <translation>Er zijn geen stappen met een variërend signaal.</translation>
    </message>
    <message>
        <source>There are no steps.</source>
        <translation>Er zijn geen stappen.</translation>
    </message>
    <message>
        <source>There are no toe-offs between the heel strikes.</source>
        <translation>Er zijn geen teenafzetten tussen de hielcontacten.</translation>
    </message>
    <message>
        <source>There are steps or other large movements. Check the span of quiet standing.</source>
        <translation>Er zijn stappen of andere grote bewegingen. Controleer het tijdvak van rustig staan.</translation>
    </message>
    <message>
        <source>There are too few bouts of this length.</source>
        <translation>Er zijn te weinig loopperioden van deze duur.</translation>
    </message>
    <message>
        <source>There are too few people in each group to tell people from groups.</source>
        <translation>Er zijn te weinig personen per groep om personen van groepen te onderscheiden.</translation>
    </message>
    <message>
        <source>There are too few samples to find steps. Record at 50 a second or more.</source>
        <translation>Er zijn te weinig samples om stappen te vinden. Registreer met 50 per seconde of meer.</translation>
    </message>
    <message>
        <source>There are too few steps.</source>
        <translation>Er zijn te weinig stappen.</translation>
    </message>
    <message>
        <source>There is already a file of this name, and it is not a backup of this database.</source>
        <translation>Er bestaat al een bestand met deze naam, en het is geen back-up van deze database.</translation>
    </message>
    <message>
        <source>There is already a file of this name.</source>
        <translation>Er is al een bestand met deze naam.</translation>
    </message>
    <message>
        <source>There is already a patient with the ID “%1”.</source>
        <translation>Er is al een patiënt met het ID ‘%1’.</translation>
    </message>
    <message>
        <source>There is no column “%1”.</source>
        <translation>Er is geen kolom ‘%1’.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are numbered 1 to %2.</source>
        <translation>Er is geen kolom ‘%1’. De kolommen zijn genummerd van 1 t/m %2.</translation>
    </message>
    <message>
        <source>There is no column “%1”. The columns are: %2.</source>
        <translation>Er is geen kolom ‘%1’. De kolommen zijn: %2.</translation>
    </message>
    <message>
        <source>There is no display to open the window on.</source>
        <translation>Er is geen beeldscherm om het venster op te openen.</translation>
    </message>
    <message>
        <source>There is no earlier value.</source>
        <translation>Er is geen eerdere waarde.</translation>
    </message>
    <message>
        <source>There is no later value.</source>
        <translation>Er is geen latere waarde.</translation>
    </message>
    <message>
        <source>There is no method called “%1”.</source>
        <translation>Er is geen methode met de naam ‘%1’.</translation>
    </message>
    <message>
        <source>There is no score. %1</source>
        <translation>Er is geen score. %1</translation>
    </message>
    <message>
        <source>There is no session %1.</source>
        <translation>Er is geen sessie %1.</translation>
    </message>
    <message>
        <source>There is no such file.</source>
        <translation>Dit bestand bestaat niet.</translation>
    </message>
    <message>
        <source>There is no whole stride of a known foot.</source>
        <translation>Er is geen volledige schrede van een bekende voet.</translation>
    </message>
    <message>
        <source>There is one footswitch and it has no side, so its steps are really strides.</source>
        <translation>Er is één voetschakelaar en die heeft geen zijde, dus de stappen ervan zijn eigenlijk schreden.</translation>
    </message>
    <message>
        <source>There is one heel strike too many here.</source>
        <translation>Hier is één hielcontact te veel.</translation>
    </message>
    <message>
        <source>These are envelopes of the voltage as recorded. Their height depends on the electrodes, so compare only their timing.</source>
        <translation>Dit zijn omhullenden van de opgenomen spanning. De hoogte hangt af van de elektroden; vergelijk alleen de timing.</translation>
    </message>
    <message>
        <source>These are the numbers that were signed in gaitdesk 0.1. Its estimate of speed and step length is too high in slow walkers, and its intervals leave out the method's error.</source>
        <translation>Dit zijn de getallen die in gaitdesk 0.1 zijn afgetekend. Die versie schat snelheid en staplengte bij langzame lopers te hoog, en haar intervallen laten de fout van de methode weg.</translation>
    </message>
    <message>
        <source>These backups and patient files still hold it:</source>
        <translation>Deze back-ups en patiëntbestanden bevatten het nog:</translation>
    </message>
    <message>
        <source>These could not be read, and may still hold it:</source>
        <translation>Deze bestanden konden niet worden gelezen en bevatten het mogelijk nog:</translation>
    </message>
    <message>
        <source>These describe this walk only. Steady steps differ little, which keeps ICC and r low even when the errors are small.</source>
        <translation>Dit beschrijft alleen deze loopreeks. Regelmatige stappen verschillen weinig, waardoor ICC en r laag blijven, ook bij kleine fouten.</translation>
    </message>
    <message>
        <source>These particulars differ in the file, and stay as they are here: %1.</source>
        <translation>Deze gegevens wijken af in het bestand en blijven hier ongewijzigd: %1.</translation>
    </message>
    <message>
        <source>These particulars were empty here, and are taken from the file: %1.</source>
        <translation>Deze gegevens waren hier leeg en zijn uit het bestand overgenomen: %1.</translation>
    </message>
    <message>
        <source>These stored reports hold some of the same data, and are erased as well:</source>
        <translation>Deze opgeslagen rapporten bevatten deels dezelfde gegevens en worden ook gewist:</translation>
    </message>
    <message>
        <source>These values are in doubt: see the warnings.</source>
        <translation>Deze waarden zijn onzeker: zie de waarschuwingen.</translation>
    </message>
    <message>
        <source>These values give no result. Check: %1.</source>
        <translation>Deze waarden geven geen resultaat. Controleer: %1.</translation>
    </message>
    <message>
        <source>These videos are outside the database. Purging does not erase them, so delete them yourself:</source>
        <translation>Deze video's staan buiten de database en worden niet mee gewist. Verwijder ze zelf:</translation>
    </message>
    <message>
        <source>They are &amp;different people.</source>
        <translation>Het zijn &amp;verschillende personen.</translation>
    </message>
    <message>
        <source>They are the &amp;same person.</source>
        <translation>Het is &amp;dezelfde persoon.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds counts that only the maker's software can calibrate.</source>
        <translation>Dit ActiGraph-bestand bevat counts die alleen de software van de fabrikant kan kalibreren.</translation>
    </message>
    <message>
        <source>This ActiGraph file holds only summaries, not raw acceleration.</source>
        <translation>Dit ActiGraph-bestand bevat alleen samenvattingen, geen ruwe versnelling.</translation>
    </message>
    <message>
        <source>This ActiGraph file is damaged or cut off before its first sample.</source>
        <translation>Dit ActiGraph-bestand is vóór het eerste sample beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>This ActiLife file holds activity counts for each epoch, not acceleration.</source>
        <translation>Dit ActiLife-bestand bevat activiteitscounts per epoch, geen versnelling.</translation>
    </message>
    <message>
        <source>This Axivity file ends before its first block of samples.</source>
        <translation>Dit Axivity-bestand eindigt vóór het eerste blok samples.</translation>
    </message>
    <message>
        <source>This Delsys export has no acceleration columns.</source>
        <translation>Deze Delsys-export heeft geen versnellingskolommen.</translation>
    </message>
    <message>
        <source>This GENEActiv file holds summaries for each epoch, not raw acceleration.</source>
        <translation>Dit GENEActiv-bestand bevat samenvattingen per epoch, geen ruwe versnelling.</translation>
    </message>
    <message>
        <source>This HDF5 file is damaged or cut off.</source>
        <translation>Dit HDF5-bestand is beschadigd of afgebroken.</translation>
    </message>
    <message>
        <source>This HDF5 file is packed by a method that needs a plug-in.</source>
        <translation>Dit HDF5-bestand is gecomprimeerd met een methode waarvoor een plug-in nodig is.</translation>
    </message>
    <message>
        <source>This MAT file is big-endian, which gaitdesk does not read.</source>
        <translation>Dit MAT-bestand is big-endian, en dat leest gaitdesk niet.</translation>
    </message>
    <message>
        <source>This MetaMotion file is from another sensor than the accelerometer.</source>
        <translation>Dit MetaMotion-bestand is van een andere sensor dan de versnellingsmeter.</translation>
    </message>
    <message>
        <source>This Physics Toolbox file lacks an axis of acceleration.</source>
        <translation>In dit Physics Toolbox-bestand ontbreekt een versnellingsas.</translation>
    </message>
    <message>
        <source>This Sensor Logger file is from another sensor than the accelerometer.</source>
        <translation>Dit Sensor Logger-bestand is van een andere sensor dan de versnellingsmeter.</translation>
    </message>
    <message>
        <source>This Shimmer export has no calibrated acceleration.</source>
        <translation>Deze Shimmer-export heeft geen gekalibreerde versnelling.</translation>
    </message>
    <message>
        <source>This Xsens export has no acceleration columns.</source>
        <translation>Deze Xsens-export heeft geen versnellingskolommen.</translation>
    </message>
    <message>
        <source>This binary file is in no format that gaitdesk reads.</source>
        <translation>Dit binaire bestand heeft geen formaat dat gaitdesk leest.</translation>
    </message>
    <message>
        <source>This does not look like level walking, so it is left out of the measures. Check that it is not.</source>
        <translation>Dit lijkt niet op lopen op vlakke grond en telt daarom niet mee in de maten. Controleer of dat klopt.</translation>
    </message>
    <message>
        <source>This does not look like the chosen test.</source>
        <translation>Dit lijkt niet op de gekozen test.</translation>
    </message>
    <message>
        <source>This file belongs to a database that is in use.</source>
        <translation>Dit bestand hoort bij een database die in gebruik is.</translation>
    </message>
    <message>
        <source>This file describes a BIDS recording, but holds no samples.</source>
        <translation>Dit bestand beschrijft een BIDS-registratie, maar bevat geen samples.</translation>
    </message>
    <message>
        <source>This file holds one exported patient, and is not a backup.</source>
        <translation>Dit bestand bevat één geëxporteerde patiënt en is geen back-up.</translation>
    </message>
    <message>
        <source>This heel strike comes before the same foot's toe-off.</source>
        <translation>Dit hielcontact komt vóór de teenafzet van dezelfde voet.</translation>
    </message>
    <message>
        <source>This heel strike comes early: its step is short and the next is long.</source>
        <translation>Dit hielcontact komt vroeg: de stap ervan duurt kort en de volgende lang.</translation>
    </message>
    <message>
        <source>This heel strike comes late: its step is long and the next is short.</source>
        <translation>Dit hielcontact komt laat: de stap ervan duurt lang en de volgende kort.</translation>
    </message>
    <message>
        <source>This heel strike has no side.</source>
        <translation>Dit hielcontact heeft geen zijde.</translation>
    </message>
    <message>
        <source>This insole export does not show which columns are left and which are right.</source>
        <translation>Deze export van meetzolen toont niet welke kolommen links en welke rechts zijn.</translation>
    </message>
    <message>
        <source>This is a Git LFS pointer, not the recording itself.</source>
        <translation>Dit is een Git LFS-verwijzing, niet de registratie zelf.</translation>
    </message>
    <message>
        <source>This is a PDF or a picture, not a recording.</source>
        <translation>Dit is een PDF of een afbeelding, geen registratie.</translation>
    </message>
    <message>
        <source>This is a database, not a recording.</source>
        <translation>Dit is een database, geen registratie.</translation>
    </message>
    <message>
        <source>This is a folder.</source>
        <translation>Dit is een map.</translation>
    </message>
    <message>
        <source>This is a spreadsheet saved as XML.</source>
        <translation>Dit is een spreadsheet die als XML is opgeslagen.</translation>
    </message>
    <message>
        <source>This is a synthetic demo recording, made by gaitdesk. It is not from a person.</source>
        <translation>Dit is een synthetische demoregistratie, gemaakt door gaitdesk. Ze is niet van een persoon.</translation>
    </message>
    <message>
        <source>This is a web page or XML, not a recording. A download may have failed.</source>
        <translation>Dit is een webpagina of XML, geen registratie. Mogelijk is een download mislukt.</translation>
    </message>
    <message>
        <source>This is an HDF5 file, and the HDF5 library is not installed.</source>
        <translation>Dit is een HDF5-bestand, en de HDF5-bibliotheek is niet geïnstalleerd.</translation>
    </message>
    <message>
        <source>This is an Office document that gaitdesk cannot read. It may be damaged, have a password, or be no workbook.</source>
        <translation>Dit is een Office-document dat gaitdesk niet kan lezen. Misschien is het beschadigd, heeft het een wachtwoord of is het geen werkmap.</translation>
    </message>
    <message>
        <source>This is an archive inside another, or of a kind that gaitdesk does not unpack.</source>
        <translation>Dit is een archief in een ander archief, of van een soort die gaitdesk niet uitpakt.</translation>
    </message>
    <message>
        <source>This is an iPhone's recording, so the signs of its acceleration were reversed to keep left and right true.</source>
        <translation>Dit is een registratie van een iPhone, dus zijn de tekens van de versnelling omgekeerd zodat links en rechts kloppen.</translation>
    </message>
    <message>
        <source>This is no video that gaitdesk can read, or it is damaged.</source>
        <translation>Dit is geen video die gaitdesk kan lezen, of hij is beschadigd.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk database.</source>
        <translation>Dit is geen gaitdesk-database.</translation>
    </message>
    <message>
        <source>This is not a gaitdesk patient file, or it is damaged.</source>
        <translation>Dit is geen patiëntbestand van gaitdesk, of het is beschadigd.</translation>
    </message>
    <message>
        <source>This is not an ordinary file.</source>
        <translation>Dit is geen gewoon bestand.</translation>
    </message>
    <message>
        <source>This is not the video that was attached as “%1”.</source>
        <translation>Dit is niet de video die als ‘%1’ is gekoppeld.</translation>
    </message>
    <message>
        <source>This is the database itself.</source>
        <translation>Dit is de database zelf.</translation>
    </message>
    <message>
        <source>This is the left foot's mean.</source>
        <translation>Dit is het gemiddelde van de linkervoet.</translation>
    </message>
    <message>
        <source>This is the mean over uneven steps; distance over time is %1 m/s.</source>
        <translation>Dit is het gemiddelde over ongelijke stappen; afstand gedeeld door tijd is %1 m/s.</translation>
    </message>
    <message>
        <source>This is the mean percentage of the stride.</source>
        <translation>Dit is het gemiddelde percentage van de schrede.</translation>
    </message>
    <message>
        <source>This is the mean.</source>
        <translation>Dit is het gemiddelde.</translation>
    </message>
    <message>
        <source>This is the right foot's mean.</source>
        <translation>Dit is het gemiddelde van de rechtervoet.</translation>
    </message>
    <message>
        <source>This is the root of the mean of the left and the right variance.</source>
        <translation>Dit is de wortel uit het gemiddelde van de variantie links en de variantie rechts.</translation>
    </message>
    <message>
        <source>This is the size of the difference between the left and the right mean.</source>
        <translation>Dit is het absolute verschil tussen het gemiddelde links en het gemiddelde rechts.</translation>
    </message>
    <message>
        <source>This is the size of the left-right difference in each pass, averaged over passes.</source>
        <translation>Dit is het absolute links-rechtsverschil per passage, gemiddeld over de passages.</translation>
    </message>
    <message>
        <source>This is the standard deviation, left and right together.</source>
        <translation>Dit is de standaarddeviatie, links en rechts samen.</translation>
    </message>
    <message>
        <source>This line is longer than the limit of 1 MiB, so the file is not a table.</source>
        <translation>Deze regel is langer dan de limiet van 1 MiB, dus het bestand is geen tabel.</translation>
    </message>
    <message>
        <source>This looks like freezing. Check that it is, and where it starts and ends.</source>
        <translation>Dit lijkt op freezing. Controleer of dat zo is, en waar het begint en eindigt.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough, and so are its stance, swing and support times.</source>
        <translation>De teenafzetten van deze methode zijn onnauwkeurig, en daarmee ook de duur van de stand-, zwaai- en steunfasen.</translation>
    </message>
    <message>
        <source>This method's toe-offs are rough.</source>
        <translation>De teenafzetten van deze methode zijn onnauwkeurig.</translation>
    </message>
    <message>
        <source>This model counts each person's own change between conditions as noise, so it is slow to find a disagreement. The ANOVA of the error is the sharper test.</source>
        <translation>Dit model telt ieders eigen verandering tussen condities als ruis en vindt daardoor niet snel een afwijking tussen de systemen. De ANOVA van de fout is de scherpere toets.</translation>
    </message>
    <message>
        <source>This recording was hard to measure, so its values are uncertain.</source>
        <translation>Deze opname was moeilijk te meten, dus de waarden zijn onzeker.</translation>
    </message>
    <message>
        <source>This result is on the better side of that cut-off.</source>
        <translation>Dit resultaat ligt aan de gunstige kant van die afkapwaarde.</translation>
    </message>
    <message>
        <source>This result is on the worse side of that cut-off.</source>
        <translation>Dit resultaat ligt aan de ongunstige kant van die afkapwaarde.</translation>
    </message>
    <message>
        <source>This rise or sitting down is faint. Check that it is one, and where it starts and ends.</source>
        <translation>Dit opstaan of gaan zitten is onduidelijk. Controleer of het dat is, en waar het begint en eindigt.</translation>
    </message>
    <message>
        <source>This row has more cells (%1) than there are column names (%2).</source>
        <translation>Deze rij heeft meer cellen (%1) dan er kolomnamen zijn (%2).</translation>
    </message>
    <message>
        <source>This row has no mean and no limit.</source>
        <translation>Deze rij heeft geen gemiddelde en geen grens.</translation>
    </message>
    <message>
        <source>This row has no possible per cent, mean and SD.</source>
        <translation>Deze rij bevat geen mogelijk percentage, gemiddelde en SD.</translation>
    </message>
    <message>
        <source>This seems to be a recording of EMG alone.</source>
        <translation>Dit lijkt een registratie van alleen EMG te zijn.</translation>
    </message>
    <message>
        <source>This seems to be a summary of results from a walkway or another gait system. It has no time for each footfall.</source>
        <translation>Dit lijkt een samenvatting van resultaten van een loopmat of een ander gangbeeldsysteem. Er staat geen tijd per voetcontact in.</translation>
    </message>
    <message>
        <source>This seems to be the export of a motion-capture suit or a body model, with segments or joint angles.</source>
        <translation>Dit lijkt de export van een motion-capturepak of een lichaamsmodel, met segmenten of gewrichtshoeken.</translation>
    </message>
    <message>
        <source>This seems to be the export of pressure insoles or a pressure mat, in a layout that gaitdesk does not know.</source>
        <translation>Dit lijkt de export van drukzolen of een drukmat, in een indeling die gaitdesk niet kent.</translation>
    </message>
    <message>
        <source>This step has more than one toe-off.</source>
        <translation>Deze stap heeft meer dan één teenafzet.</translation>
    </message>
    <message>
        <source>This step has no toe-off.</source>
        <translation>Deze stap heeft geen teenafzet.</translation>
    </message>
    <message>
        <source>This step is as long as a stride: a heel strike seems to be missing.</source>
        <translation>Deze stap duurt zo lang als een schrede: er lijkt een hielcontact te ontbreken.</translation>
    </message>
    <message>
        <source>This step takes %1 s, where this foot's steps around it take %2 s.</source>
        <translation>Deze stap duurt %1 s, terwijl de omliggende stappen van deze voet %2 s duren.</translation>
    </message>
    <message>
        <source>This test needs a recording.</source>
        <translation>Voor deze test is een registratie nodig.</translation>
    </message>
    <message>
        <source>This text is in no format that gaitdesk reads, and holds no table with three columns of numbers.</source>
        <translation>Deze tekst heeft geen formaat dat gaitdesk leest en bevat geen tabel met drie kolommen getallen.</translation>
    </message>
    <message>
        <source>This walk is unlike those that the estimate was trained on, so it may lie outside its interval. Time a known distance.</source>
        <translation>Dit lopen lijkt niet op dat waarop de schatting is getraind, dus kan die buiten haar interval liggen. Klok een bekende afstand.</translation>
    </message>
    <message>
        <source>This walk stands for its part of the recording. Check that it is level walking, and that its steps were found.</source>
        <translation>Deze loop staat voor zijn deel van de opname. Controleer of het lopen op vlakke grond is en of de stappen gevonden zijn.</translation>
    </message>
    <message>
        <source>This was not measured in these steps.</source>
        <translation>Dit is in deze stappen niet gemeten.</translation>
    </message>
    <message>
        <source>Those stops together.</source>
        <translation>Die stops samen.</translation>
    </message>
    <message>
        <source>Three different columns are needed, or four with the time.</source>
        <translation>Er zijn drie verschillende kolommen nodig, of vier met de tijd.</translation>
    </message>
    <message>
        <source>Three stages (Sejdić 2016)</source>
        <translation>Drie stadia (Sejdić 2016)</translation>
    </message>
    <message>
        <source>Time (s)</source>
        <translation>Tijd (s)</translation>
    </message>
    <message>
        <source>Time at rest</source>
        <translation>Rusttijd</translation>
    </message>
    <message>
        <source>Time by stopwatch</source>
        <translation>Tijd volgens stopwatch</translation>
    </message>
    <message>
        <source>Time for five rises</source>
        <translation>Tijd voor vijf keer opstaan</translation>
    </message>
    <message>
        <source>Time for that distance</source>
        <translation>Tijd over die afstand</translation>
    </message>
    <message>
        <source>Time from the heel strike (s)</source>
        <translation>Tijd vanaf het hielcontact (s)</translation>
    </message>
    <message>
        <source>Time frozen</source>
        <translation>Tijd in freezing</translation>
    </message>
    <message>
        <source>Time goes back by %1 s after sample %2.</source>
        <translation>De tijd springt %1 s terug na sample %2.</translation>
    </message>
    <message>
        <source>Time goes back from %1 s to %2 s.</source>
        <translation>De tijd springt terug van %1 s naar %2 s.</translation>
    </message>
    <message>
        <source>Time of a rise</source>
        <translation>Duur van het opstaan</translation>
    </message>
    <message>
        <source>Time of each rise</source>
        <translation>Duur van elke keer opstaan</translation>
    </message>
    <message>
        <source>Time stood</source>
        <translation>Statijd</translation>
    </message>
    <message>
        <source>Timed Up and Go</source>
        <translation>Timed Up and Go</translation>
    </message>
    <message>
        <source>Timed distance</source>
        <translation>Geklokte afstand</translation>
    </message>
    <message>
        <source>Timed walk</source>
        <translation>Looptest op tijd</translation>
    </message>
    <message>
        <source>Times are in seconds. Shaded spans are left out of the measures.</source>
        <translation>Tijden zijn in seconden. Tijdvakken met een gekleurde achtergrond tellen niet mee in de uitkomstmaten.</translation>
    </message>
    <message>
        <source>Times its factor, this is the pendulum (Del Din 2016), unless a sensor height is given.</source>
        <translation>Vermenigvuldigd met de factor is dit de slinger (Del Din 2016), tenzij een sensorhoogte is opgegeven.</translation>
    </message>
    <message>
        <source>Timing bias, sensor − reference (ms)</source>
        <translation>Bias in timing, sensor − referentie (ms)</translation>
    </message>
    <message>
        <source>Timing spread, SD (ms)</source>
        <translation>Spreiding in timing, SD (ms)</translation>
    </message>
    <message>
        <source>Toe height</source>
        <translation>Teenhoogte</translation>
    </message>
    <message>
        <source>Toe-off</source>
        <translation>Teenafzet</translation>
    </message>
    <message>
        <source>Toe-off at</source>
        <translation>Teenafzet bij</translation>
    </message>
    <message>
        <source>Toe-off of unknown side</source>
        <translation>Teenafzet, zijde onbekend</translation>
    </message>
    <message>
        <source>Toe-off window</source>
        <translation>Venster voor teenafzet</translation>
    </message>
    <message>
        <source>Toe-offs</source>
        <translation>Teenafzetten</translation>
    </message>
    <message>
        <source>Too few cases: %1, where at least %2 are needed.</source>
        <translation>Te weinig waarnemingen: %1, terwijl er minstens %2 nodig zijn.</translation>
    </message>
    <message>
        <source>Too few cases: each group needs at least 2.</source>
        <translation>Te weinig waarnemingen: elke groep heeft er minstens 2 nodig.</translation>
    </message>
    <message>
        <source>Too few events match.</source>
        <translation>Er matchen te weinig events.</translation>
    </message>
    <message>
        <source>Too few people were measured more than once for a model with a random intercept.</source>
        <translation>Er zijn te weinig personen meer dan eens gemeten voor een model met een random intercept.</translation>
    </message>
    <message>
        <source>Too few steps: it needs at least %1.</source>
        <translation>Te weinig stappen: er zijn er minstens %1 nodig.</translation>
    </message>
    <message>
        <source>Total time</source>
        <translation>Totale tijd</translation>
    </message>
    <message>
        <source>Traces of it may remain in the file until gaitdesk can write the file anew. It will keep trying.</source>
        <translation>Er kunnen sporen van in het bestand achterblijven totdat gaitdesk het bestand opnieuw kan schrijven. gaitdesk blijft het proberen.</translation>
    </message>
    <message>
        <source>Traces: %1</source>
        <translation>Signalen: %1</translation>
    </message>
    <message>
        <source>Traces: %1 (%2)</source>
        <translation>Signalen: %1 (%2)</translation>
    </message>
    <message>
        <source>Trend</source>
        <translation>Verloop</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Trials</translation>
    </message>
    <message>
        <source>Trials from a model with other signs are left out of the curves.</source>
        <translation>Trials uit een model met andere tekens zijn uit de curven weggelaten.</translation>
    </message>
    <message>
        <source>Trials: %1.</source>
        <translation>Trials: %1.</translation>
    </message>
    <message>
        <source>Trim %1: %2</source>
        <translation>%1 bijsnijden: %2</translation>
    </message>
    <message>
        <source>Try again when it has finished.</source>
        <translation>Probeer het opnieuw als dat klaar is.</translation>
    </message>
    <message>
        <source>Turn</source>
        <comment>a part of a walk</comment>
        <translation>Draai</translation>
    </message>
    <message>
        <source>Turn and sit</source>
        <translation>Draaien en zitten</translation>
    </message>
    <message>
        <source>Turn angle</source>
        <translation>Draaihoek</translation>
    </message>
    <message>
        <source>Turn duration</source>
        <translation>Draaiduur</translation>
    </message>
    <message>
        <source>Turns</source>
        <translation>Draaien</translation>
    </message>
    <message>
        <source>Turns a day</source>
        <translation>Draaien per dag</translation>
    </message>
    <message>
        <source>Two left heel strikes follow each other.</source>
        <translation>Twee hielcontacten links volgen elkaar op.</translation>
    </message>
    <message>
        <source>Two passes lie on the same steps, so at least one is in the wrong place. A walkway that restarts its clock needs an offset for each pass.</source>
        <translation>Twee passages liggen op dezelfde stappen, dus minstens één ligt verkeerd. Bij een loopmat die zijn klok herstart, is voor elke passage een offset nodig.</translation>
    </message>
    <message>
        <source>Two right heel strikes follow each other.</source>
        <translation>Twee hielcontacten rechts volgen elkaar op.</translation>
    </message>
    <message>
        <source>Two strikes at once</source>
        <translation>Twee hielcontacten tegelijk</translation>
    </message>
    <message>
        <source>Two-minute walk</source>
        <translation>Tweeminutenlooptest</translation>
    </message>
    <message>
        <source>Undo: %1</source>
        <translation>Ongedaan maken: %1</translation>
    </message>
    <message>
        <source>Unfinished</source>
        <comment>kind of backup</comment>
        <translation>Onvoltooid</translation>
    </message>
    <message>
        <source>Unknown side</source>
        <translation>Zijde onbekend</translation>
    </message>
    <message>
        <source>Unless this is running, left and right may be swapped in the heel strikes, toe-offs or markers.</source>
        <translation>Tenzij dit hardlopen is, zijn links en rechts misschien verwisseld in de hielcontacten, teenafzetten of markers.</translation>
    </message>
    <message>
        <source>Unpack it and open the recording itself.</source>
        <translation>Pak het uit en open de registratie zelf.</translation>
    </message>
    <message>
        <source>Update gaitdesk on this computer.</source>
        <translation>Werk gaitdesk op deze computer bij.</translation>
    </message>
    <message>
        <source>Upper limit (95 % CI)</source>
        <translation>Bovengrens (95%-BI)</translation>
    </message>
    <message>
        <source>Upright lines mark toe-off.</source>
        <translation>Verticale lijnen markeren de teenafzet.</translation>
    </message>
    <message>
        <source>Use a column name of summary.csv, such as speed_m_s.</source>
        <translation>Gebruik een kolomnaam uit summary.csv, zoals speed_m_s.</translation>
    </message>
    <message>
        <source>Use another database…</source>
        <translation>Andere database gebruiken…</translation>
    </message>
    <message>
        <source>Use this computer's own database</source>
        <translation>Eigen database van deze computer gebruiken</translation>
    </message>
    <message>
        <source>Usual pace</source>
        <translation>Normaal tempo</translation>
    </message>
    <message>
        <source>Usual speed</source>
        <translation>Gebruikelijke snelheid</translation>
    </message>
    <message>
        <source>V</source>
        <translation>V</translation>
    </message>
    <message>
        <source>V (m/s²)</source>
        <translation>V (m/s²)</translation>
    </message>
    <message>
        <source>V (scaled)</source>
        <translation>V (geschaald)</translation>
    </message>
    <message>
        <source>V (up)</source>
        <translation>V (omhoog)</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as named in the file.</source>
        <translation>V, ML, AP = %1, zoals benoemd in het bestand.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, as stated by the user.</source>
        <translation>V, ML, AP = %1, zoals opgegeven door de gebruiker.</translation>
    </message>
    <message>
        <source>V, ML, AP = %1, found from the data.</source>
        <translation>V, ML, AP = %1, afgeleid uit de gegevens.</translation>
    </message>
    <message>
        <source>Valid</source>
        <translation>Geldig</translation>
    </message>
    <message>
        <source>Valid days</source>
        <translation>Geldige dagen</translation>
    </message>
    <message>
        <source>Validation study</source>
        <translation>Validatiestudie</translation>
    </message>
    <message>
        <source>Valleys</source>
        <translation>Dalen</translation>
    </message>
    <message>
        <source>Value</source>
        <translation>Waarde</translation>
    </message>
    <message>
        <source>Variability, all steps (Del Din)</source>
        <translation>Variabiliteit, alle stappen (Del Din)</translation>
    </message>
    <message>
        <source>Variability, sides pooled (Godfrey)</source>
        <translation>Variabiliteit, zijden gepoold (Godfrey)</translation>
    </message>
    <message>
        <source>Variant</source>
        <translation>Variant</translation>
    </message>
    <message>
        <source>Vertical acceleration</source>
        <translation>Verticale versnelling</translation>
    </message>
    <message>
        <source>Vertical force</source>
        <translation>Verticale kracht</translation>
    </message>
    <message>
        <source>Walk</source>
        <comment>a clinical test</comment>
        <translation>Lopen</translation>
    </message>
    <message>
        <source>Walk %1</source>
        <translation>Loopreeks %1</translation>
    </message>
    <message>
        <source>Walk back</source>
        <translation>Terugweg</translation>
    </message>
    <message>
        <source>Walk out</source>
        <translation>Heenweg</translation>
    </message>
    <message>
        <source>Walk to check</source>
        <translation>Loop om te controleren</translation>
    </message>
    <message>
        <source>Walking</source>
        <comment>time spent walking</comment>
        <translation>Gelopen</translation>
    </message>
    <message>
        <source>Walking a day</source>
        <translation>Lopen per dag</translation>
    </message>
    <message>
        <source>Walking by day</source>
        <translation>Lopen per dag</translation>
    </message>
    <message>
        <source>Walks</source>
        <translation>Loopreeksen</translation>
    </message>
    <message>
        <source>Walkway</source>
        <translation>Loopmat</translation>
    </message>
    <message>
        <source>Warnings withheld from this pseudonymised copy: %1. See the session itself.</source>
        <translation>Waarschuwingen die uit deze gepseudonimiseerde kopie zijn weggelaten: %1. Zie de sessie zelf.</translation>
    </message>
    <message>
        <source>Wavelet (Del Din 2016)</source>
        <translation>Wavelet (Del Din 2016)</translation>
    </message>
    <message>
        <source>Wavelet width</source>
        <translation>Waveletbreedte</translation>
    </message>
    <message>
        <source>Wear, stairs and cycling were not looked for. Find the steps again to get them.</source>
        <translation>Er is niet naar draagtijd, trappen en fietsen gezocht. Zoek daarvoor de stappen opnieuw.</translation>
    </message>
    <message>
        <source>What a tenth of a day's bouts exceed, averaged over the valid days.</source>
        <translation>Wat een tiende van de loopperioden van een dag overtreft, gemiddeld over de geldige dagen.</translation>
    </message>
    <message>
        <source>Where the network sees heel strikes</source>
        <translation>Waar het netwerk hielcontacten ziet</translation>
    </message>
    <message>
        <source>Where the network sees toe-offs</source>
        <translation>Waar het netwerk teenafzetten ziet</translation>
    </message>
    <message>
        <source>Whether the footswitches read low, not high, while the foot is down.</source>
        <translation>Of de voetschakelaars een laag in plaats van een hoog signaal geven als de voet op de grond staat.</translation>
    </message>
    <message>
        <source>With a second task</source>
        <translation>Met een tweede taak</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down as often as possible in 30 s. A rise that is more than half done at the end counts.</source>
        <translation>De persoon staat met gekruiste armen in 30 s zo vaak mogelijk helemaal op en gaat weer zitten. Opstaan dat aan het einde meer dan half voltooid is, telt mee.</translation>
    </message>
    <message>
        <source>With arms folded, the person stands up fully and sits down five times, as quickly as possible. Stop the watch when the seat is reached the fifth time.</source>
        <translation>De persoon staat met gekruiste armen zo snel mogelijk vijf keer helemaal op en gaat weer zitten. Stop de tijd als de zitting voor de vijfde keer is bereikt.</translation>
    </message>
    <message>
        <source>With fewer than ten people these figures are too unsure to adopt.</source>
        <translation>Bij minder dan tien personen zijn deze cijfers te onzeker om over te nemen.</translation>
    </message>
    <message>
        <source>With the footwear or orthosis</source>
        <translation>Met schoeisel of orthese</translation>
    </message>
    <message>
        <source>With the walking aid</source>
        <translation>Met het loophulpmiddel</translation>
    </message>
    <message>
        <source>With walking aid</source>
        <translation>Met loophulpmiddel</translation>
    </message>
    <message>
        <source>Withdraw the review</source>
        <translation>Controle intrekken</translation>
    </message>
    <message>
        <source>Within each person the model fits exactly, which leaves no error to test against.</source>
        <translation>Binnen elke persoon past het model exact, zodat er geen restfout is om tegen te toetsen.</translation>
    </message>
    <message>
        <source>Within normal variation</source>
        <translation>Binnen normale variatie</translation>
    </message>
    <message>
        <source>Without a gyroscope, turns are timed roughly and wide curves are often missed.</source>
        <translation>Zonder gyroscoop zijn de tijden van draaien ruw, en worden ruime bochten vaak gemist.</translation>
    </message>
    <message>
        <source>Worn</source>
        <translation>Gedragen</translation>
    </message>
    <message>
        <source>Worse</source>
        <translation>Slechter</translation>
    </message>
    <message>
        <source>Worse than on %2: %1.</source>
        <translation>Slechter dan op %2: %1.</translation>
    </message>
    <message>
        <source>Write female, male or any.</source>
        <translation>Schrijf female, male of any.</translation>
    </message>
    <message>
        <source>Write heel_strike or toe_off, or delete the row.</source>
        <translation>Schrijf heel_strike of toe_off, of verwijder de rij.</translation>
    </message>
    <message>
        <source>Write left, right or unknown.</source>
        <translation>Schrijf left, right of unknown.</translation>
    </message>
    <message>
        <source>Yes</source>
        <translation>Ja</translation>
    </message>
    <message>
        <source>You walk faster than on %1.</source>
        <translation>U loopt sneller dan op %1.</translation>
    </message>
    <message>
        <source>You walk more slowly than on %1.</source>
        <translation>U loopt langzamer dan op %1.</translation>
    </message>
    <message>
        <source>You walked at about %1 km/h.</source>
        <translation>U liep ongeveer %1 km/u.</translation>
    </message>
    <message>
        <source>Your results</source>
        <translation>Uw resultaten</translation>
    </message>
    <message>
        <source>Your speed differs from that on %1 by no more than it can from one day to the next.</source>
        <translation>Uw snelheid verschilt niet meer van die op %1 dan van dag tot dag kan voorkomen.</translation>
    </message>
    <message>
        <source>Your walking</source>
        <translation>Uw lopen</translation>
    </message>
    <message>
        <source>Zero crossings</source>
        <translation>Nuldoorgangen</translation>
    </message>
    <message>
        <source>Zoom in on a walk, or double-click it, to see its events.</source>
        <translation>Zoom in op een loopreeks, of dubbelklik erop, om de events te zien.</translation>
    </message>
    <message>
        <source>a study of adults aged 18 to 85 (Bohannon 2015)</source>
        <translation>een studie bij volwassenen van 18 tot 85 jaar (Bohannon 2015)</translation>
    </message>
    <message>
        <source>a study of older women (Goldberg 2012)</source>
        <translation>een studie bij oudere vrouwen (Goldberg 2012)</translation>
    </message>
    <message>
        <source>a study of people with parkinsonism (%1)</source>
        <translation>een studie bij mensen met parkinsonisme (%1)</translation>
    </message>
    <message>
        <source>a test-retest study of a body-worn sensor (PMC7506931, table 3)</source>
        <translation>een test-hertestonderzoek met een draagbare sensor (PMC7506931, tabel 3)</translation>
    </message>
    <message>
        <source>accepted</source>
        <translation>geaccepteerd</translation>
    </message>
    <message>
        <source>age %1 and over</source>
        <translation>%1 jaar en ouder</translation>
    </message>
    <message>
        <source>age %1 to %2</source>
        <translation>%1 t/m %2 jaar</translation>
    </message>
    <message>
        <source>amended</source>
        <translation>aangepast</translation>
    </message>
    <message>
        <source>as published</source>
        <translation>zoals gepubliceerd</translation>
    </message>
    <message>
        <source>at least %1</source>
        <translation>minstens %1</translation>
    </message>
    <message>
        <source>at most %1</source>
        <translation>hoogstens %1</translation>
    </message>
    <message>
        <source>axes %1</source>
        <translation>assen %1</translation>
    </message>
    <message>
        <source>belt</source>
        <comment>speed's origin</comment>
        <translation>loopband</translation>
    </message>
    <message>
        <source>bias</source>
        <translation>bias</translation>
    </message>
    <message>
        <source>by hand</source>
        <comment>speed's origin</comment>
        <translation>met de hand</translation>
    </message>
    <message>
        <source>cameras</source>
        <comment>speed's origin</comment>
        <translation>camera’s</translation>
    </message>
    <message>
        <source>cm</source>
        <translation>cm</translation>
    </message>
    <message>
        <source>columns %1</source>
        <translation>kolommen %1</translation>
    </message>
    <message>
        <source>confidence %1 %</source>
        <translation>zekerheid %1%</translation>
    </message>
    <message>
        <source>edited</source>
        <translation>bewerkt</translation>
    </message>
    <message>
        <source>estimated</source>
        <comment>speed's origin</comment>
        <translation>geschat</translation>
    </message>
    <message>
        <source>excellent</source>
        <translation>uitstekend</translation>
    </message>
    <message>
        <source>feet</source>
        <comment>speed's origin</comment>
        <translation>voeten</translation>
    </message>
    <message>
        <source>footswitches</source>
        <translation>voetschakelaars</translation>
    </message>
    <message>
        <source>force plates</source>
        <translation>krachtplaten</translation>
    </message>
    <message>
        <source>gaitdesk databases (*.gaitdb);;All files (*)</source>
        <translation>gaitdesk-databases (*.gaitdb);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>gaitdesk patient files (*.gaitpatient);;All files (*)</source>
        <translation>gaitdesk-patiëntbestanden (*.gaitpatient);;Alle bestanden (*)</translation>
    </message>
    <message>
        <source>gaitdesk's own detector; see its model card.</source>
        <translation>De eigen detector van gaitdesk; zie de modelkaart.</translation>
    </message>
    <message>
        <source>good</source>
        <translation>goed</translation>
    </message>
    <message>
        <source>h</source>
        <translation>u</translation>
    </message>
    <message>
        <source>healthy older adults in Del Din 2016, table III</source>
        <translation>gezonde ouderen in Del Din 2016, tabel III</translation>
    </message>
    <message>
        <source>healthy older adults on a treadmill in Sejdić 2016, table III</source>
        <translation>gezonde ouderen op een loopband in Sejdić 2016, tabel III</translation>
    </message>
    <message>
        <source>heel and toe markers</source>
        <translation>hiel- en teenmarkers</translation>
    </message>
    <message>
        <source>heel sensors, amended</source>
        <translation>hielsensoren, aangepast</translation>
    </message>
    <message>
        <source>heel sensors, as published</source>
        <translation>hielsensoren, zoals gepubliceerd</translation>
    </message>
    <message>
        <source>insole forces</source>
        <translation>krachten van meetzolen</translation>
    </message>
    <message>
        <source>kg</source>
        <translation>kg</translation>
    </message>
    <message>
        <source>line %1</source>
        <translation>regel %1</translation>
    </message>
    <message>
        <source>log₁₀ of the fluctuation (s)</source>
        <translation>log₁₀ van de fluctuatie (s)</translation>
    </message>
    <message>
        <source>log₁₀ of the strides in a box</source>
        <translation>log₁₀ van de schreden per venster</translation>
    </message>
    <message>
        <source>m</source>
        <translation>m</translation>
    </message>
    <message>
        <source>m/s</source>
        <translation>m/s</translation>
    </message>
    <message>
        <source>m/s²</source>
        <translation>m/s²</translation>
    </message>
    <message>
        <source>makes step length and speed more exact</source>
        <translation>maakt staplengte en snelheid nauwkeuriger</translation>
    </message>
    <message>
        <source>markers</source>
        <translation>markers</translation>
    </message>
    <message>
        <source>markers (Zeni)</source>
        <translation>markers (Zeni)</translation>
    </message>
    <message>
        <source>mean %1</source>
        <translation>gemiddelde %1</translation>
    </message>
    <message>
        <source>men</source>
        <translation>mannen</translation>
    </message>
    <message>
        <source>min</source>
        <translation>min</translation>
    </message>
    <message>
        <source>moderate</source>
        <translation>matig</translation>
    </message>
    <message>
        <source>ms</source>
        <translation>ms</translation>
    </message>
    <message>
        <source>n = %1</source>
        <translation>n = %1</translation>
    </message>
    <message>
        <source>n with height</source>
        <translation>n met lengte</translation>
    </message>
    <message>
        <source>no</source>
        <translation>nee</translation>
    </message>
    <message>
        <source>normal variation %1</source>
        <translation>normale variatie %1</translation>
    </message>
    <message>
        <source>optional; then used in place of height</source>
        <translation>optioneel; vervangt dan de lichaamslengte</translation>
    </message>
    <message>
        <source>p values</source>
        <translation>p-waarden</translation>
    </message>
    <message>
        <source>poor</source>
        <translation>slecht</translation>
    </message>
    <message>
        <source>repeated walks of 36 people, healthy or after stroke</source>
        <translation>herhaalde looptests van 36 personen, gezond of na een beroerte</translation>
    </message>
    <message>
        <source>s</source>
        <translation>s</translation>
    </message>
    <message>
        <source>steps</source>
        <translation>stappen</translation>
    </message>
    <message>
        <source>steps/min</source>
        <translation>stappen/min</translation>
    </message>
    <message>
        <source>t test, reference</source>
        <translation>t-toets, referentie</translation>
    </message>
    <message>
        <source>t test, sensor</source>
        <translation>t-toets, sensor</translation>
    </message>
    <message>
        <source>the events stored in the file</source>
        <translation>de events in het bestand</translation>
    </message>
    <message>
        <source>the events stored in the file, completed from markers (events: %1)</source>
        <translation>de events in het bestand, aangevuld uit markers (events: %1)</translation>
    </message>
    <message>
        <source>the plates' own times on clean contacts (events: %1), and elsewhere %2</source>
        <translation>de tijden van de platen bij zuivere contacten (events: %1), en elders %2</translation>
    </message>
    <message>
        <source>this method on healthy adults from Felius 2024 and Voisard 2023</source>
        <translation>deze methode bij gezonde volwassenen uit Felius 2024 en Voisard 2023</translation>
    </message>
    <message>
        <source>timed</source>
        <comment>speed's origin</comment>
        <translation>geklokt</translation>
    </message>
    <message>
        <source>trained network for the lower back</source>
        <translation>getraind netwerk voor de onderrug</translation>
    </message>
    <message>
        <source>walkway</source>
        <comment>speed's origin</comment>
        <translation>loopmat</translation>
    </message>
    <message>
        <source>women</source>
        <translation>vrouwen</translation>
    </message>
    <message>
        <source>yes</source>
        <translation>ja</translation>
    </message>
    <message>
        <source>|dAP/dt| (1/s)</source>
        <translation>|dAP/dt| (1/s)</translation>
    </message>
    <message>
        <source>°/s</source>
        <translation>°/s</translation>
    </message>
    <message>
        <source>× body weight</source>
        <translation>× lichaamsgewicht</translation>
    </message>
    <message>
        <source>“%1” does not name one of the file's parts: %2.</source>
        <translation>‘%1’ is geen van de onderdelen van het bestand: %2.</translation>
    </message>
    <message>
        <source>“%1” does not vary within the groups, so its effect cannot be told from theirs.</source>
        <translation>‘%1’ varieert niet binnen de groepen, dus het effect ervan is niet van het groepseffect te onderscheiden.</translation>
    </message>
    <message>
        <source>“%1” has been worked on in both labs. The events and the history stay as they are here.</source>
        <translation>‘%1’ is in beide labs bewerkt. De events en de geschiedenis blijven hier ongewijzigd.</translation>
    </message>
    <message>
        <source>“%1” has only one level, so there is nothing to compare.</source>
        <translation>‘%1’ heeft maar één niveau, dus er valt niets te vergelijken.</translation>
    </message>
    <message>
        <source>“%1” holds no clear date, so %2 is only the day on which the file was saved. Check it.</source>
        <translation>‘%1’ bevat geen duidelijke datum; %2 is alleen de dag waarop het bestand is opgeslagen. Controleer die.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which has not come yet.</source>
        <translation>“%1” heeft de datum %2, die in de toekomst ligt.</translation>
    </message>
    <message>
        <source>“%1” is dated %2, which is not the day of this visit.</source>
        <translation>‘%1’ is gedateerd op %2, en dat is niet de dag van dit bezoek.</translation>
    </message>
    <message>
        <source>“%1” is here already, but has been deleted or filed elsewhere. It stays so.</source>
        <translation>‘%1’ is hier al aanwezig, maar is verwijderd of elders gekoppeld. Dat blijft zo.</translation>
    </message>
    <message>
        <source>“%1” is in more than one group, but the tests take groups to be different people. Use conditions for repeated walks.</source>
        <translation>‘%1’ zit in meer dan één groep, maar de toetsen gaan ervan uit dat groepen uit verschillende personen bestaan. Gebruik condities voor herhaalde loopreeksen.</translation>
    </message>
    <message>
        <source>“%1” is neither a command nor a file.</source>
        <translation>‘%1’ is geen opdracht en geen bestand.</translation>
    </message>
    <message>
        <source>“%1” is not a curve.</source>
        <translation>‘%1’ is geen curve.</translation>
    </message>
    <message>
        <source>“%1” is not a measure.</source>
        <translation>‘%1’ is geen uitkomstmaat.</translation>
    </message>
    <message>
        <source>“%1” is not a role that a marker can have.</source>
        <translation>‘%1’ is geen rol die een marker kan hebben.</translation>
    </message>
    <message>
        <source>“%1” is not a side.</source>
        <translation>‘%1’ is geen zijde.</translation>
    </message>
    <message>
        <source>“%1” is not an event.</source>
        <translation>‘%1’ is geen event.</translation>
    </message>
    <message>
        <source>“%1” is the same in every case.</source>
        <translation>‘%1’ is bij elke waarneming gelijk.</translation>
    </message>
    <message>
        <source>“%1” names the person “%2”. Check that it is this patient's.</source>
        <translation>‘%1’ noemt de persoon ‘%2’. Controleer of het bestand van deze patiënt is.</translation>
    </message>
    <message>
        <source>“%1” seems to be in this visit twice. Leave one out under Trials.</source>
        <translation>“%1” lijkt twee keer in dit bezoek te staan. Laat er onder Trials één weg.</translation>
    </message>
    <message>
        <source>“Other” is the mean of %1.</source>
        <translation>‘Vergelijking’ is het gemiddelde van %1.</translation>
    </message>
    <message>
        <source>“gaitdesk --help” lists the commands.</source>
        <translation>‘gaitdesk --help’ toont de opdrachten.</translation>
    </message>
    <message>
        <source>“gaitdesk db check” names the damage. Restore a backup, or purge the damaged sessions.</source>
        <translation>‘gaitdesk db check’ noemt de schade. Zet een back-up terug of wis de beschadigde sessies definitief.</translation>
    </message>
    <message>
        <source>−1.96 SD</source>
        <translation>−1,96 SD</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TraceView</name>
    <message>
        <source>Traces and gait events</source>
        <translation>Signalen en gangevents</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrendsPage</name>
    <message>
        <source>At a standard speed</source>
        <translation>Bij standaardsnelheid</translation>
    </message>
    <message>
        <source>Nothing was measured at this visit.</source>
        <translation>Bij dit bezoek is niets gemeten.</translation>
    </message>
    <message>
        <source>Over visits</source>
        <translation>Per bezoek</translation>
    </message>
    <message>
        <source>Side by side</source>
        <translation>Naast elkaar</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDialog</name>
    <message>
        <source>&amp;Date:</source>
        <translation>&amp;Datum:</translation>
    </message>
    <message>
        <source>&amp;Notes:</source>
        <translation>&amp;Notities:</translation>
    </message>
    <message>
        <source>&amp;Patient:</source>
        <translation>&amp;Patiënt:</translation>
    </message>
    <message>
        <source>Apply</source>
        <translation>Toepassen</translation>
    </message>
    <message>
        <source>For this session only. Height and leg length come from the visit unless they are given here.</source>
        <translation>Alleen voor deze sessie. Lengte en beenlengte komen van het bezoek, tenzij ze hier zijn opgegeven.</translation>
    </message>
    <message>
        <source>Ne&amp;w patient…</source>
        <translation>Nieu&amp;we patiënt…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Nog geen patiënt</translation>
    </message>
    <message>
        <source>Save</source>
        <translation>Opslaan</translation>
    </message>
    <message>
        <source>Session details</source>
        <translation>Sessiegegevens</translation>
    </message>
    <message>
        <source>Settings of the measures</source>
        <translation>Instellingen van de uitkomstmaten</translation>
    </message>
    <message>
        <source>The recording has no clock, so this began as the date of its file.</source>
        <translation>De registratie heeft geen klok, dus hier is eerst de datum van het bestand ingevuld.</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialDocument</name>
    <message>
        <source>%1. Stored without a name: choose yours at the top right.</source>
        <translation>%1. Opgeslagen zonder naam: kies rechtsboven uw naam.</translation>
    </message>
    <message>
        <source>Bring back the earlier corrections</source>
        <translation>Eerdere correcties terughalen</translation>
    </message>
    <message>
        <source>Detected again. Corrections kept: %1. Compare results only with sessions of the same method.</source>
        <translation>Opnieuw gedetecteerd. Behouden correcties: %1. Vergelijk resultaten alleen met sessies van dezelfde methode.</translation>
    </message>
    <message>
        <source>Finding steps…</source>
        <translation>Stappen zoeken…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialHeader</name>
    <message>
        <source>&amp;Session details…</source>
        <translation>&amp;Sessiegegevens…</translation>
    </message>
    <message>
        <source>Choose mar&amp;kers…</source>
        <translation>&amp;Markers kiezen…</translation>
    </message>
    <message>
        <source>Enter height…</source>
        <translation>Lichaamslengte invoeren…</translation>
    </message>
    <message>
        <source>File under a patient…</source>
        <translation>Aan patiënt koppelen…</translation>
    </message>
    <message>
        <source>Measure anew</source>
        <translation>Opnieuw meten</translation>
    </message>
    <message>
        <source>Measures with this version. That withdraws the review; the events stay as they are.</source>
        <translation>Meet met deze versie. Daarmee vervalt de controle; de events blijven zoals ze zijn.</translation>
    </message>
    <message>
        <source>Names in the file…</source>
        <translation>Namen in het bestand…</translation>
    </message>
    <message>
        <source>No patient yet</source>
        <translation>Nog geen patiënt</translation>
    </message>
    <message>
        <source>Session details…</source>
        <translation>Sessiegegevens…</translation>
    </message>
    <message>
        <source>Settings of the &amp;measures…</source>
        <translation>&amp;Instellingen van de uitkomstmaten…</translation>
    </message>
    <message>
        <source>Settings…</source>
        <translation>Instellingen…</translation>
    </message>
    <message>
        <source>Show all %1</source>
        <translation>Alle %1 tonen</translation>
    </message>
    <message>
        <source>Show fewer</source>
        <translation>Minder tonen</translation>
    </message>
    <message>
        <source>Swap all sides</source>
        <translation>Alle zijden wisselen</translation>
    </message>
    <message>
        <source>not reviewed</source>
        <translation>niet gecontroleerd</translation>
    </message>
    <message>
        <source>reviewed by %1</source>
        <translation>gecontroleerd door %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialMethodPanel</name>
    <message>
        <source>Finding steps…</source>
        <translation>Stappen zoeken…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialReferences</name>
    <message>
        <source>As detected</source>
        <translation>Zoals gedetecteerd</translation>
    </message>
    <message>
        <source>Attaching the reference…</source>
        <translation>Referentie toevoegen…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::TrialsPage</name>
    <message>
        <source>Conditions</source>
        <translation>Condities</translation>
    </message>
    <message>
        <source>Counts in the results</source>
        <translation>Telt mee in de resultaten</translation>
    </message>
    <message>
        <source>Date:</source>
        <translation>Datum:</translation>
    </message>
    <message>
        <source>Result</source>
        <translation>Resultaat</translation>
    </message>
    <message>
        <source>Review</source>
        <comment>noun</comment>
        <translation>Controle</translation>
    </message>
    <message>
        <source>Select one or more trials and set their conditions. Those of like conditions are pooled. Double-click one to see its events.</source>
        <translation>Selecteer een of meer trials en stel de condities in. Trials met gelijke condities worden samengevoegd. Dubbelklik om de events te zien.</translation>
    </message>
    <message>
        <source>Set this date</source>
        <translation>Deze datum instellen</translation>
    </message>
    <message>
        <source>Steps</source>
        <translation>Stappen</translation>
    </message>
    <message>
        <source>Test</source>
        <translation>Test</translation>
    </message>
    <message>
        <source>Test:</source>
        <translation>Test:</translation>
    </message>
    <message>
        <source>Trials</source>
        <translation>Trials</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoDocument</name>
    <message>
        <source>Opening %1…</source>
        <translation>%1 openen…</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoMenu</name>
    <message>
        <source>&amp;Attach a video…</source>
        <translation>Video &amp;koppelen…</translation>
    </message>
    <message>
        <source>&amp;Line up the video…</source>
        <translation>Video &amp;uitlijnen…</translation>
    </message>
    <message>
        <source>&amp;Play or pause</source>
        <translation>&amp;Afspelen of pauzeren</translation>
    </message>
    <message>
        <source>&amp;Remove the video…</source>
        <translation>Video ve&amp;rwijderen…</translation>
    </message>
    <message>
        <source>Attach a video</source>
        <translation>Video koppelen</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Volgend beeld</translation>
    </message>
    <message>
        <source>Play &amp;slowly</source>
        <translation>&amp;Langzaam afspelen</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorig beeld</translation>
    </message>
    <message>
        <source>Remove</source>
        <translation>Verwijderen</translation>
    </message>
    <message>
        <source>Remove “%1” from this trial? The file itself is not deleted.</source>
        <translation>‘%1’ uit deze trial verwijderen? Het bestand zelf blijft bestaan.</translation>
    </message>
    <message>
        <source>Vi&amp;deo</source>
        <translation>&amp;Video</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VideoPane</name>
    <message>
        <source>Cancel</source>
        <translation>Annuleren</translation>
    </message>
    <message>
        <source>Cursor at %1 s</source>
        <translation>Cursor op %1 s</translation>
    </message>
    <message>
        <source>Find a heel strike in the video, and click the same one in the traces.</source>
        <translation>Zoek een hielcontact in de video en klik op hetzelfde in de signalen.</translation>
    </message>
    <message>
        <source>Find the video…</source>
        <translation>Video zoeken…</translation>
    </message>
    <message>
        <source>Find “%1”</source>
        <translation>‘%1’ zoeken</translation>
    </message>
    <message>
        <source>Frame %1 of %2</source>
        <translation>Beeld %1 van %2</translation>
    </message>
    <message>
        <source>Frame %1 of %2, at %3 s</source>
        <translation>Beeld %1 van %2, op %3 s</translation>
    </message>
    <message>
        <source>Line up…</source>
        <translation>Uitlijnen…</translation>
    </message>
    <message>
        <source>Lined up. Check a later heel strike too: a video that was saved in slow motion will not fit.</source>
        <translation>Uitgelijnd. Controleer ook een later hielcontact: een video die vertraagd is opgeslagen, past niet.</translation>
    </message>
    <message>
        <source>Next frame</source>
        <translation>Volgend beeld</translation>
    </message>
    <message>
        <source>Not lined up yet, so the picture may show another moment than the cursor.</source>
        <translation>Nog niet uitgelijnd: het beeld kan een ander moment tonen dan de cursor.</translation>
    </message>
    <message>
        <source>Opening %1…</source>
        <translation>%1 openen…</translation>
    </message>
    <message>
        <source>Pause</source>
        <translation>Pauze</translation>
    </message>
    <message>
        <source>Play</source>
        <translation>Afspelen</translation>
    </message>
    <message>
        <source>Previous frame</source>
        <translation>Vorig beeld</translation>
    </message>
    <message>
        <source>Same moment</source>
        <translation>Zelfde moment</translation>
    </message>
    <message>
        <source>Slowly</source>
        <translation>Langzaam</translation>
    </message>
    <message>
        <source>The video is no longer at %1, or has been changed.</source>
        <translation>De video staat niet meer op %1, of is gewijzigd.</translation>
    </message>
    <message>
        <source>The video runs from %1 s to %2 s.</source>
        <translation>De video loopt van %1 s tot %2 s.</translation>
    </message>
    <message>
        <source>Video</source>
        <translation>Video</translation>
    </message>
    <message>
        <source>Videos (%1);;All files (*)</source>
        <translation>Video's (%1);;Alle bestanden (*)</translation>
    </message>
</context>
<context>
    <name>gaitdesk::VisitBar</name>
    <message>
        <source>%1 m</source>
        <translation>%1 m</translation>
    </message>
    <message>
        <source>Body size…</source>
        <translation>Lichaamsmaten…</translation>
    </message>
    <message>
        <source>Lift the signature…</source>
        <translation>Ondertekening intrekken…</translation>
    </message>
    <message>
        <source>Visit %1 of %2: %3</source>
        <translation>Bezoek %1 van %2: %3</translation>
    </message>
    <message>
        <source>Visits</source>
        <translation>Bezoeken</translation>
    </message>
    <message>
        <source>age %1</source>
        <translation>leeftijd %1</translation>
    </message>
    <message>
        <source>no height</source>
        <translation>geen lengte</translation>
    </message>
</context>
<context>
    <name>gaitdesk::WelcomePage</name>
    <message>
        <source>An accelerometer, motion-capture or walkway file, or a folder of them.
Earlier sessions are in the list on the left.</source>
        <translation>Een bestand van een versnellingsmeter, motion capture of loopmat, of een map daarmee.
Eerdere sessies staan in de lijst links.</translation>
    </message>
    <message>
        <source>Drop a recording here to begin</source>
        <translation>Sleep een registratie hierheen om te beginnen</translation>
    </message>
    <message>
        <source>Patients and sessions are kept in %1</source>
        <translation>Patiënten en sessies worden bewaard in %1</translation>
    </message>
</context>
<context>
    <name>gaitdesk::Workspace</name>
    <message>
        <source>Finding the phases…</source>
        <translation>Fasen zoeken…</translation>
    </message>
    <message>
        <source>Lift the signature</source>
        <translation>Ondertekening intrekken</translation>
    </message>
    <message>
        <source>Replace that with yours, or cancel to go on editing?</source>
        <translation>Vervangen door uw versie, of annuleren om verder te bewerken?</translation>
    </message>
    <message>
        <source>Replace with mine</source>
        <translation>Door de mijne vervangen</translation>
    </message>
    <message>
        <source>Someone else has changed this while you were editing it. They stored:</source>
        <translation>Iemand anders heeft dit gewijzigd terwijl u het bewerkte. Opgeslagen is:</translation>
    </message>
    <message>
        <source>The visit of %1 is signed. To change it, the signature must be lifted. The signed report is kept.</source>
        <translation>Het bezoek van %1 is ondertekend. Om het te wijzigen moet de ondertekening worden ingetrokken. Het ondertekende rapport blijft bewaard.</translation>
    </message>
    <message>
        <source>Waiting for another program that is using the database…</source>
        <translation>Wachten op een ander programma dat de database gebruikt…</translation>
    </message>
</context>
</TS>
