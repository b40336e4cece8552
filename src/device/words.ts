// The words of this entry point. They are kept apart from the controls' own, so that other programs do not carry them.
import { LANGUAGES } from '../controls/theme/translations.js';
import { localized, UILocalization } from '../controls/theme/words.js';

const WORDS: Readonly<Record<string, readonly [de: string, fr: string]>> = {
  'Browse…': ['Durchsuchen …', 'Parcourir…'],
  'Camera preview': ['Kameravorschau', 'Aperçu de la caméra'],
  Choose: ['Auswählen', 'Choisir'],
  'Choose a movie from your files.': ['Wähle ein Video aus deinen Dateien.', 'Choisissez une vidéo dans vos fichiers.'],
  'Choose a picture from your files.': [
    'Wähle ein Bild aus deinen Dateien.',
    'Choisissez une image dans vos fichiers.',
  ],
  'Choose a picture or a movie from your files.': [
    'Wähle ein Bild oder ein Video aus deinen Dateien.',
    'Choisissez une image ou une vidéo dans vos fichiers.',
  ],
  Document: ['Dokument', 'Document'],
  Download: ['Herunterladen', 'Télécharger'],
  End: ['Ende', 'Fin'],
  'Flash: auto': ['Blitz: automatisch', 'Flash : auto'],
  'Flash: off': ['Blitz: aus', 'Flash : désactivé'],
  'Flash: on': ['Blitz: ein', 'Flash : activé'],
  Library: ['Mediathek', 'Photothèque'],
  Mode: ['Modus', 'Mode'],
  'Move and scale': ['Bewegen und skalieren', 'Déplacer et recadrer'],
  Movie: ['Video', 'Vidéo'],
  Photo: ['Foto', 'Photo'],
  Picture: ['Bild', 'Image'],
  Position: ['Position', 'Position'],
  Preview: ['Vorschau', 'Aperçu'],
  Record: ['Aufnehmen', 'Enregistrer'],
  'Redo Typing': ['Eingabe wiederholen', 'Rétablir la saisie'],
  Retake: ['Wiederholen', 'Reprendre'],
  Start: ['Anfang', 'Début'],
  'Stop recording': ['Aufnahme beenden', 'Arrêter l’enregistrement'],
  'Switch camera': ['Kamera wechseln', 'Changer de caméra'],
  'Take picture': ['Foto aufnehmen', 'Prendre une photo'],
  'The camera is not available.': ['Die Kamera ist nicht verfügbar.', 'La caméra n’est pas disponible.'],
  'This file cannot be opened.': ['Diese Datei lässt sich nicht öffnen.', 'Impossible d’ouvrir ce fichier.'],
  'This movie cannot be opened.': ['Dieses Video lässt sich nicht öffnen.', 'Impossible d’ouvrir cette vidéo.'],
  'This movie cannot be saved.': ['Dieses Video lässt sich nicht sichern.', 'Impossible d’enregistrer cette vidéo.'],
  'This page may not use the camera.': [
    'Diese Seite darf die Kamera nicht verwenden.',
    'Cette page n’a pas accès à la caméra.',
  ],
  'Trim movie': ['Video kürzen', 'Raccourcir la vidéo'],
  'Undo Typing': ['Eingabe widerrufen', 'Annuler la saisie'],
  'Use Photo': ['Foto benutzen', 'Utiliser'],
  'Use Video': ['Benutzen', 'Utiliser'],
  Video: ['Video', 'Vidéo'],
  'Web page': ['Webseite', 'Page web'],
  Zoom: ['Zoom', 'Zoom'],
};

/** A word in the present language. The program's own translation wins. */
export function word(english: string): string {
  const known = localized(english);
  if (known !== english || !Object.hasOwn(WORDS, english)) return known;
  return WORDS[english][LANGUAGES.indexOf(UILocalization.language.split('-')[0])] ?? english;
}
