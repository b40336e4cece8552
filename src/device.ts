// What a device offers beyond its screen: sensors, the camera, documents, notifications, web pages and PDF files.
export * from './device/public.js';
